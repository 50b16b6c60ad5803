// Spark's rules on which function may stand over which window.
import { constantValue } from "../../builtins/evaluate.js";
import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import {
  type AggregateCall,
  type Expression,
  literal,
  type SortKey,
  type WindowExpression,
  type WindowFunctionCall,
} from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type { FrameSpec } from "../../plan/term.js";
import { coversPartition } from "../../plan/window-frame.js";
import { frameSpecLabel } from "../../plan/window-label.js";
import type { Settings } from "../../settings/settings.js";
import { INT } from "../../types/data-type.js";
import { isOrderable } from "../../types/type-families.js";
import { bindFrame } from "./bind-frame.js";

type WrittenFrame = FrameSpec<Expression>;

const WHOLE_PARTITION: WrittenFrame = { unit: "rows", start: "unboundedPreceding", end: "unboundedFollowing" };
const THROUGH_ROW: WrittenFrame = { unit: "rows", start: "unboundedPreceding", end: "currentRow" };
const THROUGH_PEERS: WrittenFrame = { ...THROUGH_ROW, unit: "range" };

/** Spark refuses these without an order; DLI takes all rows for peers. */
const ORDER_OPTIONAL = new Set(["cume_dist", "percent_rank"]);
const WHOLE_PARTITION_ONLY = new Set(["median", "percentile_cont", "percentile_disc", "listagg", "string_agg"]);

/** The one frame that a window function takes; undefined if it takes any. */
function requiredFrame({ name, args }: WindowFunctionCall): WrittenFrame | undefined {
  if (name === "nth_value") return undefined;
  if (name === "cume_dist") return THROUGH_PEERS;
  if (name !== "lag" && name !== "lead") return THROUGH_ROW;
  const rows = constantValue(args[1]) as number;
  const bound = { offset: name === "lag" ? literal(0 - rows, INT) : args[1] };
  return { unit: "rows", start: bound, end: bound };
}

function checkWindowFunction(callee: WindowFunctionCall, isOrdered: boolean, frame: WrittenFrame | undefined): void {
  const required = requiredFrame(callee);
  if (frame && required && frameSpecLabel(frame, labelOf) !== frameSpecLabel(required, labelOf)) {
    const message = `${callee.name} has a frame of its own. Give it a window without ROWS or RANGE (rowsBetween or rangeBetween).`;
    throw new MullionError("WINDOW_FUNCTION_AND_FRAME_MISMATCH", message);
  }
  if (!isOrdered && !ORDER_OPTIONAL.has(callee.name)) {
    const message = `${callee.name} needs an ordered window. Add orderBy to the spec, or ORDER BY in SQL.`;
    throw new MullionError("WINDOW_FUNCTION_FRAME_NOT_ORDERED", message);
  }
}

function checkAggregate(callee: AggregateCall, { orderBy, frame }: WindowExpression): void {
  if (callee.distinct) {
    const message = `${labelOf(callee)} cannot run over a window. For a distinct count, take the size of collect_set.`;
    throw new MullionError("DISTINCT_WINDOW_FUNCTION_UNSUPPORTED", message);
  }
  const isSortedText = callee.name === "listagg" || callee.name === "string_agg";
  const wholeOnly = WHOLE_PARTITION_ONLY.has(callee.name) && (!isSortedText || callee.withinGroup.length > 0);
  if (wholeOnly && (orderBy.length > 0 || frame.unit !== "rows" || !coversPartition(frame))) {
    const alternative = isSortedText ? "leave out WITHIN GROUP" : "use percentile";
    const message = `${callee.name} takes a window with no order and no frame. Over a moving frame, ${alternative}.`;
    throw new MullionError("INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC", message);
  }
}

function checkKeys(partitionBy: readonly Expression[], orderBy: readonly SortKey[]): void {
  const complaint = (key: Expression): string =>
    `${labelOf(key)} cannot be a window's key: values of type ${key.type.simpleString()} have no order.`;
  for (const { expression } of orderBy) if (!isOrderable(expression.type)) throw typeMismatch(complaint(expression));
  for (const key of partitionBy) {
    if (!isOrderable(key.type)) throw new MullionError("EXPRESSION_TYPE_IS_NOT_ORDERABLE", complaint(key));
  }
}

/** Checks `callee OVER (...)`, and gives it its frame. */
export function bindWindow(
  callee: Expression,
  partitionBy: readonly Expression[],
  orderBy: readonly SortKey[],
  writtenFrame: WrittenFrame | undefined,
  settings: Settings,
): WindowExpression {
  if (callee.kind !== "aggregate" && callee.kind !== "windowFunction") {
    const message = `${labelOf(callee)} cannot run over a window. Put over right after a window function or an aggregate.`;
    throw new MullionError("UNSUPPORTED_EXPR_FOR_WINDOW", message);
  }
  const isOrdered = orderBy.length > 0;
  if (callee.kind === "windowFunction") checkWindowFunction(callee, isOrdered, writtenFrame);
  checkKeys(partitionBy, orderBy);

  const required = callee.kind === "windowFunction" && isOrdered ? requiredFrame(callee) : undefined;
  const frame = bindFrame(writtenFrame ?? required ?? (isOrdered ? THROUGH_PEERS : WHOLE_PARTITION), orderBy, settings);
  const { type, nullable } = callee;
  const window: WindowExpression = { kind: "window", callee, partitionBy, orderBy, frame, type, nullable };
  if (callee.kind === "aggregate") checkAggregate(callee, window);
  return window;
}
