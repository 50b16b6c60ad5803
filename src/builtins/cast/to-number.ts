// Casts to the numeric types, from all but strings.
import type { DataType, DecimalType, IntegralType } from "../../types/data-type.js";
import { floorUnits, MICROS_PER_SECOND } from "../../types/datetime/calendar.js";
import { FIELD_SIZES } from "../../types/datetime/interval-units.js";
import {
  decimalToDouble,
  divideRounded,
  fitsPrecision,
  doubleToUnscaled,
  rescale,
  scaleOf,
} from "../../types/decimal.js";
import { fitsIntegral, saturateLong, wrapIntegral } from "../../types/integral.js";
import { isAnsiInterval, isFloating } from "../../types/type-families.js";
import type { Exact } from "../../types/value.js";
import type { CastContext, Conversion } from "./context.js";

function floatingToIntegral(to: IntegralType, cast: CastContext): Conversion {
  if (cast.mode === "legacy") {
    if (to.kind === "bigint") return saturateLong;
    return (value: number) => wrapIntegral(Math.max(-(2 ** 31), Math.min(value, 2 ** 31 - 1)), to);
  }
  return (value: number) => {
    const whole = saturateLong(value);
    return Math.abs(value) <= 2 ** 63 && fitsIntegral(whole, to) ? whole : cast.reject("CAST_OVERFLOW", value);
  };
}

export function toIntegral(to: IntegralType, cast: CastContext): Conversion {
  const { from } = cast;
  if (from.kind === "boolean") return Number;
  if (isFloating(from)) return floatingToIntegral(to, cast);
  if (from.kind === "timestamp") {
    return (micros: Exact) => {
      const seconds = floorUnits(micros, MICROS_PER_SECOND);
      return fitsIntegral(seconds, to) ? seconds : cast.reject("CAST_OVERFLOW", micros);
    };
  }
  if (isAnsiInterval(from)) {
    const unit = FIELD_SIZES[from.endField];
    return (span: Exact) => {
      const count = divideRounded(span, unit, "down");
      return fitsIntegral(count, to) ? count : cast.raise("CAST_OVERFLOW", span);
    };
  }
  const scale = scaleOf(from);
  return (value: Exact) => {
    const whole = rescale(value, scale, 0, "down");
    if (cast.mode === "legacy") return wrapIntegral(whole, to);
    return fitsIntegral(whole, to) ? whole : cast.reject("CAST_OVERFLOW", value);
  };
}

function doubleOf(from: DataType): (value: Exact) => number {
  if (from.kind === "timestamp") return (micros) => Number(micros) / MICROS_PER_SECOND;
  return from.kind === "decimal" ? (unscaled) => decimalToDouble(unscaled, from.scale) : Number;
}

export function toFloating({ from, to }: CastContext): Conversion {
  const toDouble = doubleOf(from);
  return to.kind === "double" ? toDouble : (value: Exact) => Math.fround(toDouble(value));
}

function unscaledOf(from: DataType, scale: number): (value: Exact) => Exact | undefined {
  if (from.kind === "boolean") return (flag) => rescale(Number(flag), 0, scale);
  if (isFloating(from) || from.kind === "timestamp") {
    const toDouble = doubleOf(from);
    return (value) => doubleToUnscaled(toDouble(value), scale);
  }
  if (!isAnsiInterval(from)) return (value) => rescale(value, scaleOf(from), scale);
  if (from.endField === "second") return (micros) => rescale(micros, 6, scale);
  return (span) => rescale(divideRounded(span, FIELD_SIZES[from.endField], "down"), 0, scale);
}

export function toDecimal(to: DecimalType, cast: CastContext): Conversion {
  const convert = unscaledOf(cast.from, to.scale);
  const fail = isAnsiInterval(cast.from) ? "raise" : "reject";
  return (value: Exact) => {
    const unscaled = convert(value);
    if (unscaled === undefined) return null;
    return fitsPrecision(unscaled, to.precision) ? unscaled : cast[fail]("NUMERIC_VALUE_OUT_OF_RANGE", value);
  };
}
