// The relations that keep some of their input's rows, and all of its columns.
import { constantValue, isFoldable } from "../../builtins/evaluate.js";
import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Attribute } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type {
  AnalyzedRelation,
  DistinctRelation,
  LimitRelation,
  SampleRelation,
  TailRelation,
} from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import { holdsMap } from "../../types/type-families.js";
import type { Context } from "../context.js";
import { transparent } from "../derive.js";
import { ColumnSource } from "../names/column-source.js";
import { unresolvedColumn } from "../names/matching.js";
import { Binder } from "../terms/binder.js";

const MAX_INT = 2 ** 31 - 1;

function rowCount(clause: string, term: Term, binder: Binder): number {
  const expression = binder.bind(term);
  const value = expression.type.kind === "int" && isFoldable(expression) ? constantValue(expression) : null;
  if (typeof value === "number" && value >= 0) return value;
  throw new MullionError(
    "INVALID_LIMIT_LIKE_EXPRESSION",
    `${clause} needs a constant int of 0 or more, not ${labelOf(expression)} (${expression.type.simpleString()}).`,
  );
}

export function analyzeLimit(relation: LimitRelation, context: Context): AnalyzedRelation {
  const input = context.analyze(relation.input);
  const binder = new Binder(context, new ColumnSource(input, context.settings));
  const count = relation.count ? rowCount("LIMIT", relation.count, binder) : Infinity;
  const offset = relation.offset ? rowCount("OFFSET", relation.offset, binder) : 0;
  if (relation.count && count + offset > MAX_INT) {
    throw new MullionError(
      "SUM_OF_LIMIT_AND_OFFSET_EXCEEDS_MAX_INT",
      `LIMIT and OFFSET add up to more than ${MAX_INT}. Leave out LIMIT to keep every row.`,
    );
  }
  return transparent(input, { kind: "limit", input: input.plan, count, offset, output: input.plan.output });
}

export function analyzeRowPick(relation: TailRelation | SampleRelation, context: Context): AnalyzedRelation {
  const input = context.analyze(relation.input);
  return transparent(input, { ...relation, input: input.plan, output: input.plan.output });
}

/** Spark compares no maps in DISTINCT and the set operations. */
export function checkComparable(columns: readonly Attribute[]): void {
  const map = columns.find(({ type }) => holdsMap(type));
  if (map) throw unsupported(`Comparing rows by the map in "${map.name}"`, "Turn it into an array with map_entries.");
}

export function analyzeDistinct(relation: DistinctRelation, context: Context): AnalyzedRelation {
  const input = context.analyze(relation.input);
  const { output } = input.plan;
  const source = new ColumnSource(input, context.settings);
  const keys =
    relation.columns?.flatMap((wanted) => {
      const matches = source.named(wanted);
      if (matches.length > 0) return matches;
      throw unresolvedColumn(
        [wanted],
        output.map(({ name }) => name),
        "UNRESOLVED_COLUMN_AMONG_FIELD_NAMES",
      );
    }) ?? output;
  checkComparable(keys);
  return transparent(input, { kind: "distinct", input: input.plan, keys, output });
}
