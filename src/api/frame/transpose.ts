import { commonType } from "../../builtins/coercion/common-type.js";
import { MullionError } from "../../errors/mullion-error.js";
import { memorySource, scan } from "../../plan/leaves.js";
import type { Plan } from "../../plan/plan.js";
import { callTerm, type Term } from "../../plan/term.js";
import { STRING, StructField, StructType } from "../../types/data-type.js";
import { isAtomic } from "../../types/type-families.js";
import { Batch } from "../../vector/batch.js";
import { vectorOf } from "../../vector/build.js";
import { concatBatches } from "../../vector/concat.js";
import { castTerm, sortedBy, toColumnTerm } from "../to-term.js";
import type { FrameCore } from "./core.js";

const MAX_VALUES = "spark.sql.transposeMaxValues";

function indexTerm(frame: FrameCore<unknown>, column: unknown): { term: Term; id: number } {
  const term = column === undefined ? frame.columnTerms().at(0) : toColumnTerm("The index of transpose", column);
  const index = term && frame.project([term]).relation.plan.output[0];
  if (term && index && isAtomic(index.type)) return { term, id: index.id };
  throw new MullionError("TRANSPOSE_INVALID_INDEX_COLUMN", "transpose needs an index column that is not nested.");
}

/** Runs the frame, since its rows name the columns of the result. */
export function transposed(frame: FrameCore<unknown>, indexColumn: unknown): Plan {
  const { settings } = frame.state;
  const index = indexTerm(frame, indexColumn);
  const others = frame.columnTerms().filter(({ attribute }) => attribute.id !== index.id);
  const types = others.map(({ attribute }) => attribute.type);
  const type = types.length === 0 ? STRING : commonType(types, settings);
  // Unlike a union, this does not turn numbers into strings or strings into numbers.
  if (type === undefined || new Set(types.filter((t) => t.kind !== "void").map((t) => t.kind === "string")).size > 1) {
    const names = [...new Set(types.map(String))].join(", ");
    throw new MullionError("TRANSPOSE_NO_LEAST_COMMON_TYPE", `transpose needs one type for ${names}. Cast them first.`);
  }
  const present = frame.derive({ kind: "filter", input: frame.relation, condition: callTerm("isnotnull", index.term) });
  const sorted = present.derive({ kind: "sort", input: present.relation, orderBy: [sortedBy(index.term, false)] });
  const max = Number(settings.get(MAX_VALUES));
  const query = sorted
    .project([castTerm(index.term, STRING), ...others.map((term) => castTerm(term, type))])
    .limit(max + 1);
  const rows = concatBatches([STRING, ...others.map(() => type)], query.batches());
  if (rows.length > max) {
    const message = `transpose takes at most ${max} rows. Limit them, or raise "${MAX_VALUES}".`;
    throw new MullionError("TRANSPOSE_EXCEED_ROW_LIMIT", message);
  }
  const fields = [new StructField("key", STRING, false)];
  const columns = [
    vectorOf(
      STRING,
      others.map(({ attribute }) => attribute.name),
    ),
  ];
  for (let row = 0; row < rows.length; row++) {
    fields.push(new StructField(rows.column(0).get(row) as string, type));
    columns.push(
      vectorOf(
        type,
        others.map((_, position) => rows.column(position + 1).get(row)),
      ),
    );
  }
  const batches = [new Batch(columns, others.length)];
  return scan(memorySource(new StructType(fields), () => batches));
}
