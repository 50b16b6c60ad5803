import { type DataType, INT, STRING } from "../../types/data-type.js";
import { scaleOf } from "../../types/decimal.js";
import { isFloating } from "../../types/type-families.js";
import type { Exact } from "../../types/value.js";
import { type CallSite, exactly, scalar, type ScalarBinding } from "../definition.js";
import { remembering } from "../remembering.js";
import { type Digits, digitsOfDouble, exponentOf, roundTo, splitDigits, withGrouping } from "./digits.js";
import { type NumberPattern, parseNumberPattern } from "./number-pattern.js";

/** A magnitude, rounded half to even at a number of places after the point. */
type Rounder = (places: number) => Digits;

const GROUPED_WHOLE = "#,##0";
/** Enough of a double's true digits to tell whether what prints as a half is one. */
const TIE_BREAKING_DIGITS = 40;

function rounderOf(value: Exact, type: DataType, shift: number): Rounder {
  if (!isFloating(type)) {
    const digits = { unscaled: BigInt(value < 0 ? -value : value), scale: scaleOf(type) - shift };
    return (places) => roundTo(digits, places, "halfEven");
  }
  const shifted = Number(value) * 10 ** shift;
  const shortest = digitsOfDouble(shifted);
  return (places) =>
    places >= shortest.scale ? shortest : roundTo(digitsOfDouble(shifted, TIE_BREAKING_DIGITS), places, "halfEven");
}

function positional(digits: Digits, pattern: NumberPattern): string {
  const [significant, decimals] = splitDigits(digits, Math.max(digits.scale, pattern.minFraction));
  const whole = significant.padStart(pattern.minWhole, "0");
  const fraction = decimals.slice(0, pattern.minFraction) + decimals.slice(pattern.minFraction).replace(/0+$/, "");
  const grouped = pattern.groupSize > 0 ? withGrouping(whole, pattern.groupSize) : whole;
  const point = fraction !== "" || pattern.alwaysShowsPoint ? "." : "";
  return `${whole === "" && fraction === "" ? "0" : grouped}${point}${fraction}`;
}

/** With more places before the point than it must fill, as in `##0.0E0`, the exponent is a multiple of their number. */
function scientific(round: Rounder, pattern: NumberPattern): string {
  const { minWhole, maxWhole, minFraction, maxFraction } = pattern;
  const digits = round(maxWhole + maxFraction - 1 - exponentOf(round(Infinity)));
  const leading = exponentOf(digits);
  const isEngineering = maxWhole > 1 && maxWhole > minWhole;
  let exponent = isEngineering ? Math.floor(leading / maxWhole) * maxWhole : leading + 1 - minWhole;
  if (digits.unscaled === 0n) exponent = 0;
  const wholeCount = isEngineering ? leading - exponent + 1 : minWhole;
  const mantissa = positional(
    { unscaled: digits.unscaled, scale: digits.scale + exponent },
    { ...pattern, groupSize: 0, minWhole: wholeCount, minFraction: Math.max(minWhole + minFraction - wholeCount, 0) },
  );
  return `${mantissa}E${exponent < 0 ? "-" : ""}${String(Math.abs(exponent)).padStart(pattern.exponentDigits, "0")}`;
}

function format(value: Exact, type: DataType, pattern: NumberPattern): string {
  if (Number.isNaN(value)) return "NaN";
  const [prefix, suffix] = value < 0 || Object.is(value, -0) ? pattern.negative : pattern.positive;
  if (!Number.isFinite(Number(value) * 10 ** pattern.shift)) return `${prefix}∞${suffix}`;
  const round = rounderOf(value, type, pattern.shift);
  const number =
    pattern.exponentDigits > 0 ? scientific(round, pattern) : positional(round(pattern.maxFraction), pattern);
  return prefix + number + suffix;
}

function bindFormatNumber({ args: [{ type }] }: CallSite): ScalarBinding {
  const patternOf = remembering((text) => parseNumberPattern(text || GROUPED_WHOLE));
  const row = (value: Exact, form: number | string): string | null => {
    if (typeof form === "string") return format(value, type, patternOf(form));
    return form < 0 ? null : format(value, type, { ...patternOf(""), minFraction: form, maxFraction: form });
  };
  return { type: STRING, nullable: true, row };
}

export const formatNumber = scalar({
  name: "format_number",
  parameters: [exactly("numeric"), exactly(INT, STRING)],
  bind: bindFormatNumber,
});
