// The ranges of tinyint, smallint, int and bigint.
import type { IntegralType } from "./data-type.js";
import { type Exact, fitsLong, wrapLong } from "./value.js";

export const INTEGRAL_BITS = { tinyint: 8, smallint: 16, int: 32, bigint: 64 } as const;

export const MAX_LONG = 2n ** 63n - 1n;
const MIN_LONG = -(2n ** 63n);

export function fitsIntegral(value: Exact, type: IntegralType): boolean {
  return type.kind === "bigint" ? fitsLong(value) : wrapIntegral(value, type) === value;
}

/** Keeps the type's low bits, as Java does on overflow. */
export function wrapIntegral(value: Exact, type: IntegralType): Exact {
  if (type.kind === "bigint") return wrapLong(value);
  const bits = INTEGRAL_BITS[type.kind];
  return typeof value === "number" ? (value << (32 - bits)) >> (32 - bits) : Number(BigInt.asIntN(bits, value));
}

/** Drops the fraction and holds the rest to a bigint's range, as Java does. NaN is 0. */
export function saturateLong(value: Exact): Exact {
  if (typeof value === "number" && !(Math.abs(value) > Number.MAX_SAFE_INTEGER)) return Math.trunc(value) || 0;
  return value >= MAX_LONG ? MAX_LONG : value <= MIN_LONG ? MIN_LONG : BigInt(value);
}
