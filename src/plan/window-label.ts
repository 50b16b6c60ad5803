// How Spark writes a window in a generated column name.
import type { Expression, Frame, WindowExpression } from "./expression.js";
import type { FrameBound, FrameSpec } from "./term.js";

type LabelOf = (expression: Expression) => string;

const FIXED_BOUNDS = {
  unboundedPreceding: "UNBOUNDED PRECEDING",
  currentRow: "CURRENT ROW",
  unboundedFollowing: "UNBOUNDED FOLLOWING",
};

/** A negated offset precedes. Any other follows, even if it is negative, or negated under a cast. */
function boundLabel(bound: FrameBound<Expression>, labelOf: LabelOf): string {
  if (typeof bound === "string") return FIXED_BOUNDS[bound];
  const { offset } = bound;
  return offset.kind === "call" && offset.args.length === 1 && ["-", "negative"].includes(offset.name)
    ? `${labelOf(offset.args[0])} PRECEDING`
    : `${labelOf(offset)} FOLLOWING`;
}

export function frameSpecLabel({ unit, start, end }: FrameSpec<Expression>, labelOf: LabelOf): string {
  return `${unit.toUpperCase()} BETWEEN ${boundLabel(start, labelOf)} AND ${boundLabel(end, labelOf)}`;
}

function frameLabel(frame: Frame, labelOf: LabelOf): string {
  if (frame.unit === "rows") return frame.label;
  const start = frame.start === "unbounded" ? "unboundedPreceding" : frame.start;
  const end = frame.end === "unbounded" ? "unboundedFollowing" : frame.end;
  return frameSpecLabel(
    { unit: "range", start: start === "current" ? "currentRow" : start, end: end === "current" ? "currentRow" : end },
    labelOf,
  );
}

export function windowLabel({ callee, partitionBy, orderBy, frame }: WindowExpression, labelOf: LabelOf): string {
  const sortKeys = orderBy.map(
    ({ expression, descending, nullsFirst }) =>
      `${labelOf(expression)} ${descending ? "DESC" : "ASC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`,
  );
  const partitioning =
    partitionBy.length > 0 ? `PARTITION BY ${partitionBy.map((key) => labelOf(key)).join(", ")} ` : "";
  const ordering = orderBy.length > 0 ? `ORDER BY ${sortKeys.join(", ")} ` : "";
  return `${labelOf(callee)} OVER (${partitioning}${ordering}${frameLabel(frame, labelOf)})`;
}
