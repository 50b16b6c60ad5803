import { castTo } from "../../builtins/cast/cast.js";
import { constantValue, isFoldable } from "../../builtins/evaluate.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import { memorySource, scan } from "../../plan/leaves.js";
import type { Plan } from "../../plan/plan.js";
import type { AnalyzedRelation, ValuesRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import { StructField, StructType } from "../../types/data-type.js";
import { withFixedClock } from "../../types/datetime/clock.js";
import type { Value } from "../../types/value.js";
import { Batch } from "../../vector/batch.js";
import { buildVector } from "../../vector/build.js";
import { commonCellType } from "../column-types.js";
import type { Context } from "../context.js";
import { ColumnSource } from "../names/column-source.js";
import { oneRow } from "../operators.js";
import { Binder } from "../terms/binder.js";
import { holds, isSubquery, unsupportedSubquery } from "../terms/clause-rules.js";

export function binderWithoutColumns(context: Context): Binder {
  return new Binder(context, new ColumnSource({ kind: "analyzed", plan: oneRow() }, context.settings));
}

function invalidValues(message: string): MullionError {
  return new MullionError("INVALID_INLINE_TABLE", message);
}

function bindConstant(term: Term, binder: Binder): Expression {
  const value = binder.bind(term);
  if (value.kind === "literal" || isFoldable(value)) return value;
  if (holds([value], isSubquery)) throw unsupportedSubquery("VALUES takes no subquery. Use SELECT and UNION ALL.");
  throw invalidValues(`VALUES takes constants, and ${labelOf(value)} is none. Use SELECT and UNION ALL.`);
}

function evaluate(cell: Expression): Value {
  try {
    return constantValue(cell);
  } catch (cause) {
    if (!(cause instanceof MullionError)) throw cause;
    throw new MullionError("INVALID_INLINE_TABLE", `VALUES cannot compute ${labelOf(cell)}. ${cause.message}`, {
      cause,
    });
  }
}

function planRows({ rows }: ValuesRelation, context: Context): Plan {
  const { settings } = context;
  const binder = binderWithoutColumns(context);
  const width = rows[0].length;
  const uneven = rows.findIndex((row) => row.length !== width);
  if (uneven !== -1)
    throw invalidValues(`Row ${uneven + 1} of VALUES has ${rows[uneven].length} values, and the first has ${width}.`);

  const columns = rows[0].map((first, position) => {
    const name = first.kind === "alias" ? first.names[0] : `col${position + 1}`;
    const cells = rows.map((row) => bindConstant(row[position], binder));
    const type = commonCellType(cells, settings);
    if (type === undefined)
      throw invalidValues(`The values of "${name}" in VALUES have no common type. Cast them to one.`);
    const vector = buildVector(type, rows.length, (row) => evaluate(castTo(cells[row], type, settings)));
    return {
      field: new StructField(
        name,
        type,
        cells.some((cell) => cell.nullable),
      ),
      vector,
    };
  });
  const batches = [
    new Batch(
      columns.map(({ vector }) => vector),
      rows.length,
    ),
  ];
  const schema = new StructType(columns.map(({ field }) => field));
  return scan(memorySource(schema, () => batches, "VALUES"));
}

/** Evaluates the rows now, all at one instant, into columns in memory. */
export function analyzeValues(relation: ValuesRelation, context: Context): AnalyzedRelation {
  return { kind: "analyzed", plan: withFixedClock(() => planRows(relation, context)) };
}
