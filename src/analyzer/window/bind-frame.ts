// Checks a frame as it was written, and turns its offsets into what the engine needs.
import { constantValue, isFoldable } from "../../builtins/evaluate.js";
import { typeMismatch } from "../../errors/common.js";
import type { MullionError } from "../../errors/mullion-error.js";
import type { Expression, Frame, RangeBound, SortKey } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type { FrameBound, FrameSpec } from "../../plan/term.js";
import { frameSpecLabel } from "../../plan/window-label.js";
import type { Settings } from "../../settings/settings.js";
import { nullsFirstComparatorOf } from "../../types/ordering.js";
import { isOrderable, sameType } from "../../types/type-families.js";
import { fitOffset, rangeTarget } from "./range-offsets.js";

type WrittenFrame = FrameSpec<Expression>;

const FIXED_OFFSETS = { unboundedPreceding: -Infinity, currentRow: 0, unboundedFollowing: Infinity };

function badFrame(frame: WrittenFrame, complaint: string): MullionError {
  return typeMismatch(`The frame ${frameSpecLabel(frame, labelOf)} ${complaint}`);
}

function checkOffsetsAscend(frame: WrittenFrame, start: Expression, end: Expression): void {
  if (!sameType(start.type, end.type)) {
    const types = `${start.type.simpleString()} and ${end.type.simpleString()}`;
    throw badFrame(frame, `has bounds of two types, ${types}. Give both the same.`);
  }
  const [first, last] = [constantValue(start), constantValue(end)];
  if (last !== null && isOrderable(start.type) && nullsFirstComparatorOf(start.type)(first, last) > 0) {
    throw badFrame(frame, "ends before it starts. Put the earlier bound first.");
  }
}

function bindRows(frame: WrittenFrame): Frame {
  const [start, end] = [frame.start, frame.end].map((bound) => {
    if (typeof bound === "string") return FIXED_OFFSETS[bound];
    const rows = bound.offset.type.kind === "int" ? constantValue(bound.offset) : null;
    if (rows === null) throw badFrame(frame, "counts rows, so its bounds must be ints, and not NULL.");
    return rows as number;
  });
  if (typeof frame.start === "object" && typeof frame.end === "object") {
    checkOffsetsAscend(frame, frame.start.offset, frame.end.offset);
  }
  return { unit: "rows", start, end, label: frameSpecLabel(frame, labelOf) };
}

function bindRange(frame: WrittenFrame, orderBy: readonly SortKey[], settings: Settings): Frame {
  const bindBound = (bound: FrameBound<Expression>): RangeBound => {
    if (bound === "unboundedPreceding" || bound === "unboundedFollowing") return "unbounded";
    if (orderBy.length === 0) throw badFrame(frame, "needs an ordered window. Add an order, or count ROWS.");
    if (bound === "currentRow") return "current";
    if (orderBy.length > 1)
      throw badFrame(frame, `measures along one order key, but the window has ${orderBy.length}.`);
    const offset = fitOffset(orderBy[0].expression, bound.offset, settings);
    return { offset, target: rangeTarget(orderBy[0], offset, settings) };
  };
  const start = bindBound(frame.start);
  const end = bindBound(frame.end);
  if (typeof start === "object" && typeof end === "object") checkOffsetsAscend(frame, start.offset, end.offset);
  return { unit: "range", start, end };
}

export function bindFrame(frame: WrittenFrame, orderBy: readonly SortKey[], settings: Settings): Frame {
  if (frame.start === "unboundedFollowing" || frame.end === "unboundedPreceding") {
    throw badFrame(frame, "cannot start at UNBOUNDED FOLLOWING or end at UNBOUNDED PRECEDING.");
  }
  if ([frame.start, frame.end].some((bound) => typeof bound === "object" && !isFoldable(bound.offset))) {
    throw badFrame(frame, "must have constant bounds.");
  }
  return frame.unit === "rows" ? bindRows(frame) : bindRange(frame, orderBy, settings);
}
