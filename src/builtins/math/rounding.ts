import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { literal } from "../../plan/expression.js";
import { BIGINT, DecimalType, DOUBLE, INT, MAX_PRECISION } from "../../types/data-type.js";
import {
  boundedDecimal, decimalText, decimalToDouble, fitsPrecision, parseDecimal, rescale, type Rounding,
} from "../../types/decimal.js";
import { doubleText } from "../../types/float-text.js";
import { saturateLong } from "../../types/integral.js";
import { isIntegral } from "../../types/type-families.js";
import type { Exact } from "../../types/value.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { type CallSite, scalar, type ScalarBinding, type ScalarFunction } from "../definition.js";
import { constantValue, isFoldable } from "../evaluate.js";
import { named } from "../operator/labels.js";
import { checkedIntegral, overflowError } from "../operator/overflow.js";

/** No double has digits this far from the point, so a larger scale changes nothing. */
const MAX_SCALE = 400;

/** Rounds to `scale` places, which may be negative. The result has the scale `to`, which is `scale` or above. */
function roundUnscaled(unscaled: Exact, from: number, scale: number, to: number, rounding: Rounding): Exact {
  return scale >= from ? unscaled : rescale(rescale(unscaled, from, scale, rounding), scale, to);
}

/** Spark rounds the digits that a double prints as, so 1.005 goes up although its binary value is below the half. */
function doubleRounder(scale: number, rounding: Rounding): (value: number) => number {
  const factor = scale >= 0 && scale <= 15 ? Number(`1e${scale}`) : NaN;
  return (value) => {
    const shifted = value * factor;
    const nearest = Math.round(shifted);
    if (Math.abs(shifted) < 1e11 && Math.abs(shifted - nearest) < 0.499) return nearest / factor + 0;
    const digits = parseDecimal(doubleText(value));
    if (digits === undefined) return value;
    const to = Math.max(0, Math.min(scale, digits.scale));
    return decimalToDouble(roundUnscaled(digits.unscaled, digits.scale, scale, to, rounding), to);
  };
}

function bindDecimalRounding(name: string, from: DecimalType, scale: number, rounding: Rounding): ScalarBinding {
  const kept = Math.max(0, Math.min(from.scale, scale));
  const precision = Math.max(from.precision - from.scale + 1 + kept, 1 - scale);
  const type = new DecimalType(Math.min(precision, MAX_PRECISION), kept);
  const row = (value: Exact): Exact => {
    const rounded = roundUnscaled(value, from.scale, scale, kept, rounding);
    if (fitsPrecision(rounded, type.precision)) return rounded;
    const message = `${name} of ${decimalText(value, from.scale)} has more than 38 digits. Cast it to double first.`;
    throw new MullionError("NUMERIC_VALUE_OUT_OF_RANGE", message);
  };
  return { type, nullable: true, row };
}

function bindRounding({ name, args, settings }: CallSite, rounding: Rounding): ScalarBinding {
  const [{ type }, places] = args;
  const scale = Math.max(-MAX_SCALE, Math.min(Number(constantValue(places)), MAX_SCALE));
  if (type.kind === "decimal") return bindDecimalRounding(name, type, scale, rounding);
  if (isIntegral(type)) {
    const checked = checkedIntegral(name, type, settings.ansi);
    return { type, nullable: true, row: (value: Exact) => checked(roundUnscaled(value, 0, scale, 0, rounding)) };
  }
  const round = doubleRounder(scale, rounding);
  return { type, nullable: true, row: type.kind === "float" ? (value: number) => Math.fround(round(value)) : round };
}

function toNearest(name: string, rounding: Rounding): ScalarFunction {
  return scalar({
    name,
    parameters: ["numeric", INT],
    defaults: [literal(0, INT)],
    bind(call) {
      if (isFoldable(call.args[1])) return bindRounding(call, rounding);
      throw typeMismatch(`The scale of ${name} must be a constant, not a column.`);
    },
  });
}

function bindWhole({ name, args, settings }: CallSite, rounding: "floor" | "ceiling"): ScalarBinding {
  const [{ type }] = args;
  if (type.kind === "decimal") {
    const whole = type.scale === 0 ? type : boundedDecimal(type.precision - type.scale + 1, 0);
    return { type: whole, nullable: true, row: (value: Exact) => rescale(value, type.scale, 0, rounding) };
  }
  if (type.kind === "bigint") return { type, nullable: true, kernel: ([vector]) => vector };
  const round = rounding === "floor" ? Math.floor : Math.ceil;
  const { ansi } = settings;
  const row = (value: number): Exact => {
    if (ansi && (value >= 2 ** 63 || value < -(2 ** 63))) {
      throw overflowError("ARITHMETIC_OVERFLOW", `${name}(${doubleText(value)})`, BIGINT);
    }
    return saturateLong(round(value));
  };
  return { type: BIGINT, nullable: true, row };
}

/** Without a scale the result is whole; with one it is a decimal. */
function directed(name: string, aliases: string[], rounding: "floor" | "ceiling"): ScalarFunction {
  return scalar({
    name,
    aliases,
    parameters: ["any", "any"],
    required: 1,
    parameterNames: ["expr", "scale"],
    bind(call) {
      const place = { ...call, position: 0 };
      const [value, scale] = call.args;
      if (call.args.length === 1) {
        const args = [coerceArgument(value, [DOUBLE, "decimal", BIGINT], place)];
        const label = call.name === name ? named(name.toUpperCase()) : undefined;
        return { ...bindWhole({ ...call, args }, rounding), args, label };
      }
      if (scale.type.kind !== "int" || !isFoldable(scale) || constantValue(scale) === null) {
        throw new MullionError("NON_FOLDABLE_ARGUMENT", `The scale of ${call.name} must be a constant of type int.`);
      }
      const args = [coerceArgument(value, "decimal", place), scale];
      return { ...bindRounding({ ...call, args }, rounding), args };
    },
  });
}

export const roundingFunctions = [
  toNearest("round", "halfUp"),
  toNearest("bround", "halfEven"),
  directed("ceil", ["ceiling"], "ceiling"),
  directed("floor", [], "floor"),
];
