import type { MessageInitShape } from "@bufbuild/protobuf";
import { type Frame, literal, type RangeBound, type SortKey, type WindowExpression } from "../../plan/expression.js";
import { INT } from "../../types/data-type.js";
import { constantValue } from "../../builtins/evaluate.js";
import {
  type Expression_Window_WindowFrame_FrameBoundarySchema as BoundarySchema,
  Expression_Window_WindowFrame_FrameType as FrameType,
  type Expression_Window_WindowFrameSchema as FrameSchema,
} from "../generated/spark/connect/expressions_pb.js";
import type { CallTranslator } from "./aggregate-call.js";
import { expressionMessage, sortOrderMessage } from "./expression.js";
import { literalMessage } from "./literal.js";
import type { ExpressionMessage } from "./messages.js";

/** Makes every row a peer, for the functions that Spark refuses without an order and DLI takes. */
const NO_ORDER: SortKey = { expression: literal(0, INT), descending: false, nullsFirst: true };

function boundaryMessage(bound: number | RangeBound): MessageInitShape<typeof BoundarySchema> {
  if (bound === "current" || bound === 0) return { boundary: { case: "currentRow", value: true } };
  if (bound === "unbounded" || bound === Infinity || bound === -Infinity)
    return { boundary: { case: "unbounded", value: true } };
  const value =
    typeof bound === "number"
      ? literalMessage(bound, INT)
      : literalMessage(constantValue(bound.offset), bound.offset.type);
  return { boundary: { case: "value", value } };
}

function frameMessage({ unit, start, end }: Frame): MessageInitShape<typeof FrameSchema> {
  return {
    frameType: unit === "rows" ? FrameType.ROW : FrameType.RANGE,
    lower: boundaryMessage(start),
    upper: boundaryMessage(end),
  };
}

export function windowMessage(window: WindowExpression, calls: CallTranslator): ExpressionMessage {
  const { callee, partitionBy, orderBy, frame } = window;
  const readsFrame = callee.kind === "aggregate" || callee.name === "nth_value";
  const isWhole = frame.start === -Infinity && frame.end === Infinity;
  const order = orderBy.length === 0 && !readsFrame ? [NO_ORDER] : orderBy;
  const value = {
    windowFunction: calls.message(callee),
    partitionSpec: partitionBy.map((key) => expressionMessage(key)),
    orderSpec: order.map((key) => sortOrderMessage(key)),
    frameSpec: readsFrame && !(isWhole && order.length === 0) ? frameMessage(frame) : undefined,
  };
  return { exprType: { case: "window", value } };
}
