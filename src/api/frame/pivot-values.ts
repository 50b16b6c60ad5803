import { MullionError } from "../../errors/mullion-error.js";
import { type Literal, literal } from "../../plan/expression.js";
import type { Term } from "../../plan/term.js";
import { valuesOf } from "../../vector/build.js";
import type { FrameCore } from "./core.js";

/** Runs a query for the distinct values of `column`, in order, each of which is to become a column. */
export function distinctValues(frame: FrameCore<unknown>, column: Term): Literal[] {
  const key = "spark.sql.pivotMaxValues";
  const max = Number(frame.state.settings.get(key));
  const distinct = frame
    .project([column])
    .distinct()
    .orderBy(1)
    .limit(max + 1);
  const { type } = distinct.relation.plan.output[0];
  const values = [...distinct.batches()].flatMap((batch) => valuesOf(batch.column(0)));
  if (values.length <= max) return values.map((value) => literal(value, type));
  throw new MullionError(
    "PIVOT_VALUES_LIMIT_EXCEEDED",
    `Column "${distinct.columns[0]}" has more than ${max} distinct values to make columns of. List those you need, or raise "${key}".`,
  );
}
