// The joins that answer a subquery: a single join for a scalar, and mark joins for EXISTS and IN.
import { compileExpression } from "../../builtins/evaluate.js";
import { callBuiltin, chainOf, conjunctsOf } from "../../builtins/predicates.js";
import { MullionError } from "../../errors/mullion-error.js";
import { type Expression, literal } from "../../plan/expression.js";
import type { Apply, SubqueryUse } from "../../plan/plan.js";
import { BOOLEAN } from "../../types/data-type.js";
import type { Batch } from "../../vector/batch.js";
import { flaggedRows, trueRows } from "../../vector/select.js";
import { BooleanVector, NO_ROW, type Vector } from "../../vector/vector.js";
import { type BuildSide, JoinIndex } from "./join-index.js";

/** Gives the subquery's value for each row of a batch on the left. */
type Answer = (batch: Batch) => Vector;

function answerScalar(index: JoinIndex, values: Vector): Answer {
  return (batch) => {
    const rows = new Int32Array(batch.length).fill(NO_ROW);
    for (const { probe, build } of index.matches(batch)) {
      for (let pair = 0; pair < probe.length; pair++) {
        if (rows[probe[pair]] !== NO_ROW) {
          throw new MullionError(
            "SCALAR_SUBQUERY_TOO_MANY_ROWS",
            "A subquery used as a value gave more than one row. Aggregate it, or add LIMIT 1.",
          );
        }
        rows[probe[pair]] = build[pair];
      }
    }
    return values.take(rows);
  };
}

function anyIsNull(expressions: readonly Expression[]): Expression {
  return chainOf(
    "or",
    expressions.map((expression) => callBuiltin("isnull", expression)),
  );
}

/** Flags the rows that the subquery may hold: in no column is one of its rows known to differ, and in some it is NULL. */
function nullMatcher(
  { left, condition }: Apply,
  build: BuildSide,
  values: readonly Expression[],
  equalities: readonly Expression[],
): (batch: Batch) => Uint8Array {
  const undecided = equalities.map((equal) => callBuiltin("not", callBuiltin("<=>", equal, literal(false, BOOLEAN))));
  const conjuncts = [...conjunctsOf(condition), ...undecided];
  const hasNull = compileExpression(anyIsNull(build.output.slice(0, values.length)), build.output)(build.rows);
  const rowsWithNull = new JoinIndex({ ...build, rows: build.rows.take(trueRows(hasNull)) }, left.output, conjuncts);
  const valueIsNull = compileExpression(anyIsNull(values), left.output);
  let everyRow: JoinIndex | undefined;
  return (batch) => {
    const flags = rowsWithNull.hasMatch(batch);
    const rows = trueRows(valueIsNull(batch));
    if (rows.length === 0) return flags;
    everyRow ??= new JoinIndex(build, left.output, conjuncts);
    for (const found of flaggedRows(everyRow.hasMatch(batch.take(rows)))) flags[rows[found]] = 1;
    return flags;
  };
}

function answerIn(plan: Apply, { values, whenUnknown }: SubqueryUse & { kind: "in" }, build: BuildSide): Answer {
  const equalities = values.map((value, index) => callBuiltin("=", value, build.output[index]));
  const index = new JoinIndex(build, plan.left.output, [...conjunctsOf(plan.condition), ...equalities]);
  const mayMatch = whenUnknown === false ? undefined : nullMatcher(plan, build, values, equalities);
  return (batch) => {
    const found = index.hasMatch(batch);
    const unknown = mayMatch?.(batch).map((flag, row) => flag & (found[row] ^ 1));
    if (whenUnknown === undefined || unknown === undefined) return new BooleanVector(found, unknown);
    return new BooleanVector(found.map((flag, row) => flag | unknown[row]));
  };
}

/** Prepares a scalar, EXISTS or IN subquery whose rows are known. */
export function answerFrom(plan: Apply, rows: Batch): Answer {
  const build = { rows, output: plan.right.output };
  if (plan.use.kind === "in") return answerIn(plan, plan.use, build);
  const index = new JoinIndex(build, plan.left.output, conjunctsOf(plan.condition));
  if (plan.use.kind === "scalar") return answerScalar(index, rows.column(0));
  return (batch) => new BooleanVector(index.hasMatch(batch));
}
