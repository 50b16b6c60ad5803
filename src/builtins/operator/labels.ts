// How operators stand in generated column names.
import type { Label } from "../../plan/expression.js";

export function infix(symbol: string): Label {
  return ([left, right]) => `(${left} ${symbol} ${right})`;
}

export function prefix(symbol: string): Label {
  return ([operand]) => `(${symbol} ${operand})`;
}

/** A call under another name than it was made by. */
export function named(name: string): Label {
  return (args) => `${name}(${args.join(", ")})`;
}
