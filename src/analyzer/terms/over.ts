// Binds `call OVER window`, where the window may be named in a WINDOW clause.
import { MullionError } from "../../errors/mullion-error.js";
import { childrenOf } from "../../plan/expression-tree.js";
import type { Expression } from "../../plan/expression.js";
import type { FrameBound, WindowSpecTerm, WindowTerm } from "../../plan/term.js";
import { bindWindow } from "../window/bind-window.js";
import type { Binder } from "./binder.js";
import { bindCallee } from "./calls.js";
import { holds, isAggregate, isWindow, refuseUnderDli } from "./clause-rules.js";

function specOf(spec: WindowSpecTerm | string, { scope }: Binder): WindowSpecTerm {
  if (typeof spec !== "string") return spec;
  const found = scope.windows?.find(([name]) => name === spec);
  if (found !== undefined) return found[1];
  throw new MullionError(
    "MISSING_WINDOW_SPECIFICATION",
    `No window is named "${spec}". Define it with WINDOW ${spec} AS (...).`,
  );
}

export function bindOver(term: WindowTerm, binder: Binder): Expression {
  const { partitionBy, orderBy, frame } = specOf(term.spec, binder);
  const bindBound = (bound: FrameBound): FrameBound<Expression> =>
    typeof bound === "string" ? bound : { offset: binder.bind(bound.offset) };
  const window = bindWindow(
    bindCallee(term.callee, binder),
    partitionBy.map((key) => binder.bind(key)),
    orderBy.map((key) => binder.bindSortKey(key)),
    frame && { unit: frame.unit, start: bindBound(frame.start), end: bindBound(frame.end) },
    binder.settings,
  );
  if (binder.settings.dli && holds(childrenOf(window), (node) => isWindow(node) || isAggregate(node))) {
    refuseUnderDli("a window function or an aggregate inside a window function", binder.settings);
  }
  return window;
}
