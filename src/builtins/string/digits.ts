// A number's decimal digits, rounded as a format asks.
import { checkLimit } from "../../errors/limits.js";
import { divideRounded, type Rounding } from "../../types/decimal.js";
import { doubleText } from "../../types/float-text.js";

/** The magnitude `unscaled` × 10^-`scale`. The scale may be negative. */
export interface Digits {
  readonly unscaled: bigint;
  readonly scale: number;
}

function digitsOfText(text: string): Digits {
  const [mantissa, exponent = "0"] = text.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return { unscaled: BigInt(whole + fraction), scale: fraction.length - Number(exponent) };
}

/** The digits that Java prints for a finite double, or its true value to `places` digits after the first. */
export function digitsOfDouble(value: number, places?: number): Digits {
  const size = Math.abs(value);
  return digitsOfText(places === undefined ? doubleText(size) : size.toExponential(places));
}

/** The power of ten of the first digit; 0 for zero. */
export function exponentOf({ unscaled, scale }: Digits): number {
  return unscaled === 0n ? 0 : String(unscaled).length - 1 - scale;
}

/** Keeps at most `places` digits after the point. */
export function roundTo(digits: Digits, places: number, rounding: Rounding): Digits {
  if (places >= digits.scale) return digits;
  const divisor = 10n ** BigInt(digits.scale - places);
  return { unscaled: BigInt(divideRounded(digits.unscaled, divisor, rounding)), scale: places };
}

/** The digits before the point, without leading zeros, and `places` after it, which must be enough for them all. */
export function splitDigits({ unscaled, scale }: Digits, places: number): [whole: string, fraction: string] {
  checkLimit("stringLength", places);
  const text = (unscaled === 0n ? "" : String(unscaled) + "0".repeat(places - scale)).padStart(places, "0");
  return [text.slice(0, text.length - places), text.slice(text.length - places)];
}

export function withGrouping(whole: string, size: number): string {
  let grouped = whole.slice(0, whole.length % size || size);
  for (let offset = whole.length % size || size; offset < whole.length; offset += size) {
    grouped += `,${whole.slice(offset, offset + size)}`;
  }
  return grouped;
}
