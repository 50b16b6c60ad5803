import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Term } from "../../plan/term.js";
import { isPlainObject } from "../arguments.js";
import type { Column } from "../column.js";
import { sketchOf } from "./sketch.js";

declare const shape: unique symbol;

/** A Column that fits every Column type, so that the declared return type alone says what a result is. */
export type UntypedColumn = Column<never, never, never>;

/** What a Column is made of. Its methods are added topic by topic, in the classes that extend this one. */
export abstract class TermHolder<out T = unknown, out Uses extends string = string, out Name extends string = string> {
  /** @hidden */
  declare readonly [shape]: { value: T; uses: Uses; name: Name };

  /** @internal */
  constructor(/** @internal */ readonly term: Term) {
    if (!isPlainObject(term)) throw unsupported("new Column", "Use col(name) or lit(constant).");
  }

  /** @internal */
  protected derive(term: Term): UntypedColumn {
    return new (this.constructor as new (term: Term) => UntypedColumn)(term);
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "Column";
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  /**
   * A sketch of the expression, for people. `console.log` prints the same.
   *
   * @example
   * ```ts
   * abs(col("a").plus(1)).alias("b").toString(); // => "Column<abs((a + 1)) AS b>"
   * ```
   */
  toString(): string {
    return `Column<${sketchOf(this.term)}>`;
  }

  /**
   * Throws, since JavaScript's operators do not work on a Column.
   *
   * @example
   * ```ts
   * const outcome = await Promise.resolve().then(() => col("a").valueOf()).catch((error) => error.condition);
   * outcome; // => "CANNOT_CONVERT_COLUMN_INTO_VALUE"
   * ```
   * @hidden
   */
  valueOf(): never {
    throw new MullionError(
      "CANNOT_CONVERT_COLUMN_INTO_VALUE",
      "JavaScript's operators do not work on a Column. For + - * / % ** use plus, minus, multiply, divide, mod and " +
        "pow; for unary - use negate; for < <= > >= == use lt, lte, gt, gte and eq.",
    );
  }
}
