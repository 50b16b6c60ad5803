import { unsupported } from "../errors/common.js";
import { MullionError } from "../errors/mullion-error.js";
import type { FrameBound, FrameSpec, WindowSpecTerm } from "../plan/term.js";
import { flatten, isPlainObject, wrongArgument } from "./arguments.js";
import type { ColumnOrName, Flattened, UsesOf } from "./column-types.js";
import { toColumnTerm, toLiteralTerm, toSortTerm } from "./to-term.js";

declare const shape: unique symbol;

/**
 * `null`, unless a frame with these bounds is known to hold the current row.
 *
 * @group Type helpers
 */
export type NullIfMissesRow<Start extends number | bigint, End extends number | bigint> = `${End}` extends `-${string}`
  ? null
  : [Start] extends [0]
    ? never
    : [End] extends [0]
      ? never
      : number extends End
        ? null
        : `${Start}` extends `-${string}`
          ? never
          : null;

/**
 * The keys of a window: Columns and names, one by one or in lists.
 *
 * @group Type helpers
 */
export type WindowKeys = readonly (ColumnOrName | readonly ColumnOrName[])[];

/** As in PySpark, an offset as large as a 64-bit integer can be means no bound. */
const UNBOUNDED = 2 ** 63;

function toBound(unit: FrameSpec["unit"], offset: unknown): FrameBound {
  const argument = `A bound of ${unit}Between`;
  if ((typeof offset !== "number" && typeof offset !== "bigint") || Number.isNaN(offset)) {
    throw wrongArgument(argument, "a number", offset);
  }
  const number = Number(offset);
  if (number === 0) return "currentRow";
  if (Math.abs(number) >= UNBOUNDED) return number < 0 ? "unboundedPreceding" : "unboundedFollowing";
  if (unit === "rows" && (number | 0) !== number) {
    const message = `${argument} must be a 32-bit whole number, not ${offset}. For no bound, use Window.unboundedPreceding or unboundedFollowing.`;
    throw new MullionError("INVALID_BOUNDARY", message);
  }
  return { offset: toLiteralTerm(Number.isSafeInteger(number) ? number : offset) };
}

/**
 * Says which rows a window function sees: how they are partitioned, how they are ordered, and which of them are in each
 * row's frame. Start one from {@link Window}, {@link windowPartitionBy} or {@link windowOrderBy}. A spec never
 * changes: each method returns a new one.
 *
 * Without a frame, an aggregate sees its whole partition, or, once there is an order, the rows from the first to the
 * last that ties with the current row.
 *
 * @typeParam Uses - The names of the columns that the spec reads.
 * @typeParam Empty - `null` if a frame may have no rows, which makes most aggregates NULL.
 * @example
 * ```ts
 * const byId = windowOrderBy("id");
 * range(1, 4).select({ total: sum("id").over(byId) }).toColumns(); // => { total: [1, 3, 6] }
 * ```
 * @group Window specs
 */
export class WindowSpec<out Uses extends string = string, out Empty = null> {
  /** @hidden */
  declare readonly [shape]: { uses: Uses; empty: Empty };

  /** @internal */
  constructor(/** @internal */ readonly term: WindowSpecTerm) {
    if (!isPlainObject(term)) throw unsupported("new WindowSpec", "Use Window.partitionBy or Window.orderBy.");
  }

  /**
   * Splits the rows by these keys, in place of any given before. NULL is a key like any other.
   *
   * @example
   * ```ts
   * const byParity = windowOrderBy("id").partitionBy(col("id").mod(2));
   * range(4).select("id", rowNumber().over(byParity).alias("n")).toColumns();
   * // => { id: [0, 2, 1, 3], n: [1, 2, 1, 2] }
   * ```
   */
  partitionBy<const K extends WindowKeys>(...keys: K): WindowSpec<Uses | UsesOf<Flattened<K>>, Empty> {
    const partitionBy = flatten<unknown>(keys).map((key) => toColumnTerm("A key of partitionBy", key));
    return new WindowSpec({ ...this.term, partitionBy });
  }

  /**
   * Orders each partition by these keys, in place of any given before. Rows that tie keep their order.
   *
   * @example
   * ```ts
   * range(3).select("id", rank().over(Window.partitionBy().orderBy(desc("id"))).alias("r")).toColumns();
   * // => { id: [2, 1, 0], r: [1, 2, 3] }
   * ```
   */
  orderBy<const K extends WindowKeys>(...keys: K): WindowSpec<Uses | UsesOf<Flattened<K>>, Empty> {
    return new WindowSpec({
      ...this.term,
      orderBy: flatten<unknown>(keys).map((key) => toSortTerm("A key of orderBy", key)),
    });
  }

  /**
   * Frames each row by position: from `start` rows after it to `end` rows after it, both included. A negative offset
   * counts back.
   *
   * @example
   * ```ts
   * range(1, 5).select({ pair: sum("id").over(windowOrderBy("id").rowsBetween(-1, 0)) }).toColumns();
   * // => { pair: [1, 3, 5, 7] }
   * ```
   */
  rowsBetween<Start extends number | bigint, End extends number | bigint>(
    start: Start,
    end: End,
  ): WindowSpec<Uses, NullIfMissesRow<Start, End>> {
    return this.between("rows", start, end);
  }

  /**
   * Frames each row by value: the rows whose order key lies from `start` to `end` beyond its own, in the direction of
   * the order. An offset needs exactly one order key, a number or a date (counted in days), and is cast to its type.
   *
   * @example
   * ```ts
   * const near = windowOrderBy("x").rangeBetween(-1, 1);
   * createDataFrame({ x: [1, 2, 2, 9] }).select({ n: count("x").over(near) }).toColumns(); // => { n: [3, 3, 3, 1] }
   * ```
   */
  rangeBetween<Start extends number | bigint, End extends number | bigint>(
    start: Start,
    end: End,
  ): WindowSpec<Uses, NullIfMissesRow<Start, End>> {
    return this.between("range", start, end);
  }

  private between(unit: FrameSpec["unit"], start: unknown, end: unknown): WindowSpec<Uses, never> {
    return new WindowSpec({ ...this.term, frame: { unit, start: toBound(unit, start), end: toBound(unit, end) } });
  }
}

const EVERY_ROW = new WindowSpec<never, never>({ partitionBy: [], orderBy: [] });

/**
 * Starts a spec that splits the rows by these keys.
 *
 * @example
 * ```ts
 * const sales = createDataFrame({ shop: ["a", "b", "a"], amount: [1, 5, 2] });
 * sales.select("shop", over(sum("amount"), windowPartitionBy("shop")).alias("total")).toColumns();
 * // => { shop: ["a", "a", "b"], total: [3, 3, 5] }
 * ```
 * @group Window specs
 */
export function windowPartitionBy<const K extends WindowKeys>(...keys: K): WindowSpec<UsesOf<Flattened<K>>, never> {
  return EVERY_ROW.partitionBy(...keys);
}

/**
 * Starts a spec that orders the rows by these keys.
 *
 * @example
 * ```ts
 * createDataFrame({ x: [30, 10, 20] }).mutate({ n: over(rowNumber(), windowOrderBy("x")) }).toColumns();
 * // => { x: [10, 20, 30], n: [1, 2, 3] }
 * ```
 * @group Window specs
 */
export function windowOrderBy<const K extends WindowKeys>(...keys: K): WindowSpec<UsesOf<Flattened<K>>, never> {
  return EVERY_ROW.orderBy(...keys);
}

/**
 * Starts a {@link WindowSpec} as PySpark does, and names the special bounds of a frame.
 *
 * @example
 * ```ts
 * const rest = Window.orderBy("id").rowsBetween(Window.currentRow, Window.unboundedFollowing);
 * range(1, 4).select({ toCome: sum("id").over(rest) }).toColumns(); // => { toCome: [6, 5, 3] }
 * ```
 * @group Window specs
 */
export const Window = Object.freeze({
  /** The first row of the partition. */
  unboundedPreceding: -9223372036854775808,
  /** The last row of the partition. */
  unboundedFollowing: 9223372036854775808,
  /** The row itself in `rowsBetween`; the row and all that tie with it in `rangeBetween`. */
  currentRow: 0,
  /** See {@link WindowSpec.partitionBy}. */
  partitionBy: windowPartitionBy,
  /** See {@link WindowSpec.orderBy}. */
  orderBy: windowOrderBy,
  /** See {@link WindowSpec.rowsBetween}. */
  rowsBetween: <Start extends number | bigint, End extends number | bigint>(
    start: Start,
    end: End,
  ): WindowSpec<never, NullIfMissesRow<Start, End>> => EVERY_ROW.rowsBetween(start, end),
  /** See {@link WindowSpec.rangeBetween}. */
  rangeBetween: <Start extends number | bigint, End extends number | bigint>(
    start: Start,
    end: End,
  ): WindowSpec<never, NullIfMissesRow<Start, End>> => EVERY_ROW.rangeBetween(start, end),
});
