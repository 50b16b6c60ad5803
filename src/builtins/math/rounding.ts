import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { type Expression, literal } from "../../plan/expression.js";
import { BIGINT, DecimalType, DOUBLE, INT, MAX_PRECISION } from "../../types/data-type.js";
import {
  boundedDecimal,
  decimalText,
  decimalToDouble,
  fitsPrecision,
  doubleToUnscaled,
  clearlyNearest,
  powerOfTen,
  rescale,
  type Rounding,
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

function scaleIn(places: Expression): number {
  return Math.max(-MAX_SCALE, Math.min(Number(constantValue(places)), MAX_SCALE));
}

function bindRounding({ name, args, settings }: CallSite, rounding: "halfUp" | "halfEven"): ScalarBinding {
  const [{ type }] = args;
  const scale = scaleIn(args[1]);
  if (type.kind === "decimal") return bindDecimalRounding(name, type, scale, rounding);
  if (isIntegral(type)) {
    const checked = checkedIntegral(name, type, settings.ansi);
    return { type, nullable: true, row: (value: Exact) => checked(roundUnscaled(value, 0, scale, 0, rounding)) };
  }
  const factor = scale >= 0 && scale <= 15 ? Number(powerOfTen(scale)) : NaN;
  const round = (value: number): number => {
    const rounded = clearlyNearest(value * factor) / factor;
    if (!Number.isNaN(rounded)) return rounded;
    const unscaled = doubleToUnscaled(value, scale, rounding);
    return unscaled === undefined ? value : decimalToDouble(unscaled, scale);
  };
  return { type, nullable: true, row: type.kind === "float" ? (value: number) => Math.fround(round(value)) : round };
}

function toNearest(name: string, rounding: "halfUp" | "halfEven"): ScalarFunction {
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
      return { ...bindDecimalRounding(call.name, args[0].type as DecimalType, scaleIn(scale), rounding), args };
    },
  });
}

export const roundingFunctions = [
  toNearest("round", "halfUp"),
  toNearest("bround", "halfEven"),
  directed("ceil", ["ceiling"], "ceiling"),
  directed("floor", [], "floor"),
];
