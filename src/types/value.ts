/**
 * A whole number of any size, in its one canonical form: a `number` while it is a safe integer (never -0), a `bigint`
 * only beyond. So `===`, `<` and `Map` keys all work on it as they stand.
 */
export type Exact = number | bigint;

/**
 * One value inside the engine. Its data type is known from the plan.
 *
 * | Type                         | Held as                                                   |
 * | ---------------------------- | --------------------------------------------------------- |
 * | tinyint, smallint, int       | number                                                    |
 * | float, double                | number (a float is rounded by `Math.fround`)              |
 * | bigint                       | Exact                                                     |
 * | decimal                      | Exact, unscaled: 1.50 in decimal(3,2) is 150              |
 * | date                         | number of days since 1970-01-01                           |
 * | timestamp, timestamp_ntz     | Exact microseconds since 1970-01-01 (UTC, or wall clock)  |
 * | year-month, day-time interval| number of months, Exact microseconds                      |
 * | array, struct                | an array of the elements, or of the fields in their order |
 */
export type Value = null | boolean | Exact | string | Uint8Array | readonly Value[] | MapValue | CalendarInterval;

/** A map's entries, in order. Keys are distinct and never NULL. */
export class MapValue {
  constructor(
    readonly keys: readonly Value[],
    readonly values: readonly Value[],
  ) {}
}

export class CalendarInterval {
  constructor(
    readonly months: number,
    readonly days: number,
    readonly micros: Exact,
  ) {}
}

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function toExact(value: bigint): Exact {
  return value >= -MAX_SAFE && value <= MAX_SAFE ? Number(value) : value;
}

export function addExact(left: Exact, right: Exact): Exact {
  if (typeof left === "number" && typeof right === "number") {
    const sum = left + right;
    if (Number.isSafeInteger(sum)) return sum;
  }
  return toExact(BigInt(left) + BigInt(right));
}

export function negateExact(value: Exact): Exact {
  return value === 0 ? 0 : -value;
}

export function subtractExact(left: Exact, right: Exact): Exact {
  return addExact(left, negateExact(right));
}

export function multiplyExact(left: Exact, right: Exact): Exact {
  if (typeof left === "number" && typeof right === "number") {
    const product = left * right + 0; // adding zero turns -0 into 0
    if (Number.isSafeInteger(product)) return product;
  }
  return toExact(BigInt(left) * BigInt(right));
}

const LONG_LIMIT = 2n ** 63n;

export function fitsLong(value: Exact): boolean {
  return typeof value === "number" || (value >= -LONG_LIMIT && value < LONG_LIMIT);
}

/** Keeps the low 64 bits, as Java's `long` does on overflow. */
export function wrapLong(value: Exact): Exact {
  return typeof value === "number" ? value : toExact(BigInt.asIntN(64, value));
}
