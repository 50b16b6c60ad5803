import type { Term } from "../plan/term.js";

declare const shape: unique symbol;

/** An expression: its value type, the column names it reads, and its own name. */
export class Column<T = unknown, Uses extends string = string, Name extends string = string> {
  declare readonly [shape]: { value: T; uses: Uses; name: Name };

  /** @internal */
  constructor(/** @internal */ readonly term: Term) {}
}
