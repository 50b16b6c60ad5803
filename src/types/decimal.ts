// Decimal arithmetic on unscaled whole numbers: 1.50 is 150 at scale 2.
import { type DataType, DecimalType, MAX_PRECISION } from "./data-type.js";
import { doubleText } from "./float-text.js";
import { type Exact, multiplyExact, toExact } from "./value.js";

/** The fewest fractional digits that a result keeps when its whole digits need the room. */
const MIN_ADJUSTED_SCALE = 6;

export type Rounding = "halfUp" | "halfEven" | "floor" | "ceiling" | "down";

export interface ParsedDecimal {
  readonly unscaled: Exact;
  readonly precision: number;
  readonly scale: number;
}

const powersOfTen: Exact[] = [];

export function powerOfTen(exponent: number): Exact {
  return (powersOfTen[exponent] ??= toExact(10n ** BigInt(exponent)));
}

/** A whole number's is 0. */
export function scaleOf(type: DataType): number {
  return type.kind === "decimal" ? type.scale : 0;
}

export function digitCount(value: Exact): number {
  return String(value < 0 ? -value : value).length;
}

const DECIMAL_TEXT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Beyond every type, doubles included. Digits and exponents are held to it, so that no text can exhaust memory. */
const MAX_DIGITS = 1000;

/** Reads `-1.50` or `1e3`. The scale is never negative nor above the precision, but the precision may pass 38. */
export function parseDecimal(text: string): ParsedDecimal | undefined {
  const match = DECIMAL_TEXT.exec(text);
  if (match === null) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const significant = (whole + fraction).replace(/^0+(?=\d)/, "");
  const digits = significant.slice(0, MAX_DIGITS);
  const written = digits.length < 16 ? Number(sign + digits) + 0 : toExact(BigInt(sign + digits));
  const places = fraction.length - Number(exponent) - (significant.length - digits.length);
  const shift = Math.max(-MAX_DIGITS, Math.min(places, digits.length + MAX_DIGITS));
  const scale = Math.max(shift, 0);
  const unscaled = rescale(written, shift, scale);
  return { unscaled, precision: Math.max(digitCount(unscaled), scale), scale };
}

/** Plain digits, never an exponent. */
export function decimalText(unscaled: Exact, scale: number): string {
  if (scale === 0) return String(unscaled);
  const digits = String(unscaled < 0 ? -unscaled : unscaled).padStart(scale + 1, "0");
  return `${unscaled < 0 ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** As Java prints a decimal: with an exponent when it is below a millionth. */
export function scientificDecimalText(unscaled: Exact, scale: number): string {
  const places = digitCount(unscaled) - 1;
  return places - scale >= -6 ? decimalText(unscaled, scale) : `${decimalText(unscaled, places)}E${places - scale}`;
}

/** `half` is negative, zero or positive as the remainder is below, at or above half of the divisor. */
function roundsAway(rounding: Rounding, negative: boolean, half: number, odd: boolean): boolean {
  switch (rounding) {
    case "halfUp":
      return half >= 0;
    case "halfEven":
      return half > 0 || (half === 0 && odd);
    case "floor":
      return negative;
    case "ceiling":
      return !negative;
    case "down":
      return false;
  }
}

/** The divisor must not be zero. */
export function divideRounded(dividend: Exact, divisor: Exact, rounding: Rounding = "halfUp"): Exact {
  const negative = dividend < 0 !== divisor < 0;
  if (typeof dividend === "number" && typeof divisor === "number") {
    const remainder = dividend % divisor;
    const quotient = (dividend - remainder) / divisor + 0;
    const half = Math.abs(2 * remainder) - Math.abs(divisor);
    if (remainder === 0 || !roundsAway(rounding, negative, half, quotient % 2 !== 0)) return quotient;
    return negative ? quotient - 1 : quotient + 1;
  }
  const [a, b] = [BigInt(dividend), BigInt(divisor)];
  const quotient = a / b;
  const remainder = a - quotient * b;
  const half = Number((remainder < 0n ? -2n : 2n) * remainder - (b < 0n ? -b : b));
  if (remainder === 0n || !roundsAway(rounding, negative, half, quotient % 2n !== 0n)) return toExact(quotient);
  return toExact(negative ? quotient - 1n : quotient + 1n);
}

export function rescale(unscaled: Exact, from: number, to: number, rounding: Rounding = "halfUp"): Exact {
  if (from === to) return unscaled;
  if (from < to) return multiplyExact(unscaled, powerOfTen(to - from));
  return divideRounded(unscaled, powerOfTen(from - to), rounding);
}

export function fitsPrecision(unscaled: Exact, precision: number): boolean {
  if (typeof unscaled === "number" && precision > 15) return true;
  return (unscaled < 0 ? -unscaled : unscaled) < powerOfTen(precision);
}

/** The nearest double. The scale may be negative. */
export function decimalToDouble(unscaled: Exact, scale: number): number {
  const divisor = scale >= 0 ? powerOfTen(scale) : undefined;
  if (typeof unscaled === "number" && typeof divisor === "number") return unscaled / divisor;
  return Number(`${unscaled}e${-scale}`);
}

/** The whole number nearest to a product, or NaN if that is so near a half that its last digit could decide. */
export function clearlyNearest(product: number): number {
  const nearest = Math.floor(product + 0.5);
  return Math.abs(product) < 1e12 && Math.abs(product - nearest) < 0.499 ? nearest + 0 : NaN;
}

/**
 * Rounds the digits that a double prints as, as Spark does: 1.005 goes up, although its binary value is below the half.
 * The scale may be negative. NaN and the infinities have no digits.
 */
export function doubleToUnscaled(
  value: number,
  scale: number,
  rounding: "halfUp" | "halfEven" = "halfUp",
): Exact | undefined {
  const factor = scale >= 0 ? powerOfTen(scale) : undefined;
  const nearest = typeof factor === "number" ? clearlyNearest(value * factor) : NaN;
  if (!Number.isNaN(nearest)) return nearest;
  const digits = parseDecimal(doubleText(value));
  return digits && rescale(digits.unscaled, digits.scale, scale, rounding);
}

/** Cuts precision and scale to 38 each, as the types of `sum` and `avg` do. */
export function boundedDecimal(precision: number, scale: number): DecimalType {
  return new DecimalType(Math.min(precision, MAX_PRECISION), Math.min(scale, MAX_PRECISION));
}

/** Beyond 38 digits gives up fractional ones for whole ones, as the types of arithmetic do. */
export function adjustedDecimal(precision: number, scale: number, minScale = MIN_ADJUSTED_SCALE): DecimalType {
  if (precision <= MAX_PRECISION) return new DecimalType(precision, scale);
  return new DecimalType(MAX_PRECISION, Math.max(scale - (precision - MAX_PRECISION), Math.min(scale, minScale)));
}
