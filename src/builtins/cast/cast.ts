import { ANSI_ADVICE, typeMismatch } from "../../errors/common.js";
import type { Cast, Expression } from "../../plan/expression.js";
import type { Kernel } from "../../plan/kernels.js";
import type { Settings } from "../../settings/settings.js";
import {
  type DataType,
  DateType,
  type IntegralType,
  STRING,
  TimestampNTZType,
  TimestampType,
} from "../../types/data-type.js";
import { specialDatetime } from "../../types/datetime/special-values.js";
import { INTEGRAL_BITS } from "../../types/integral.js";
import { isDatetime, isIntegral, partsOf, sameShape, sameType } from "../../types/type-families.js";
import { textOf } from "../../types/value-text.js";
import { type Exact, MapValue, type Value } from "../../types/value.js";
import type { ScalarBinding } from "../definition.js";
import { isFoldable } from "../evaluate.js";
import { rowKernel } from "../row-kernel.js";
import { castLoop } from "./cast-loops.js";
import { CastContext, type Conversion } from "./context.js";
import { fromString } from "./from-string.js";
import { canCast, type CastMode, losesNulls, mayGiveNull } from "./rules.js";
import { toDecimal, toFloating, toIntegral } from "./to-number.js";
import { betweenDatetimes, numberToTimestamp, toInterval } from "./to-temporal.js";

function nestedConversion({ from, to, mode, timeZone }: CastContext): Conversion {
  const targets = partsOf(to);
  const parts = partsOf(from).map((part, index) => valueCaster(part.type, targets[index].type, mode, timeZone));
  if (to.kind === "array") return (elements: readonly Value[]) => elements.map(parts[0]);
  if (to.kind === "map") {
    return (map: MapValue) => {
      const keys = map.keys.map(parts[0]);
      return keys.includes(null) ? null : new MapValue(keys, map.values.map(parts[1]));
    };
  }
  return (fields: readonly Value[]) => fields.map((field, index) => parts[index](field));
}

function bigEndianBytes(value: Exact, type: IntegralType): Uint8Array {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigInt64(0, BigInt(value));
  return bytes.slice(8 - INTEGRAL_BITS[type.kind] / 8);
}

function conversionOf(cast: CastContext): Conversion {
  const { from, to } = cast;
  if (to.kind === "string") return textOf(from, cast.timeZone, cast.mode === "legacy" ? "legacyCast" : "cast");
  if (from.kind === "string") return fromString(cast);
  if (isDatetime(from) && isDatetime(to)) return betweenDatetimes(cast);
  if (from.kind === "date") return () => null;
  if (isIntegral(to)) return toIntegral(to, cast);
  switch (to.kind) {
    case "boolean":
      return (value: Exact) => value !== 0;
    case "float":
    case "double":
      return toFloating(cast);
    case "decimal":
      return toDecimal(to, cast);
    case "binary":
      return (value: Exact) => bigEndianBytes(value, from as IntegralType);
    case "timestamp":
      return numberToTimestamp(cast);
    case "year_month_interval":
    case "day_time_interval":
      return toInterval(to, cast);
    default:
      return nestedConversion(cast);
  }
}

/** Casts single values, NULL included, between types that `canCast` allows. */
export function valueCaster(from: DataType, to: DataType, mode: CastMode, timeZone: string): (value: Value) => Value {
  if (from.kind === "void" || (sameType(from, to) && !sameShape(from, to))) return (value) => value;
  const convert = conversionOf(new CastContext(from, to, mode, timeZone));
  return (value) => (value === null ? null : convert(value as never));
}

function castKernel(from: DataType, to: DataType, mode: CastMode, timeZone: string): Kernel {
  if (sameType(from, to)) return ([vector]) => vector;
  const convert = rowKernel(to, valueCaster(from, to, mode, timeZone));
  const loop = castLoop(from, to);
  if (loop === undefined) return convert;
  return (args, length) => (args[0].kind === "number" ? loop(args[0]) : undefined) ?? convert(args, length);
}

/** Constant text may be a word such as `today`, which a column's text may not. */
function constantDatetimeKernel(
  to: DateType | TimestampType | TimestampNTZType,
  mode: CastMode,
  timeZone: string,
): Kernel {
  const parse = valueCaster(STRING, to, mode, timeZone);
  return rowKernel(to, (text: string) => specialDatetime(text, to.kind, timeZone) ?? parse(text));
}

interface CastOptions {
  /** The default follows the settings' ANSI mode. */
  readonly mode?: CastMode;
  /** Written by the user, so kept even if it changes nothing, and shown in generated names. */
  readonly explicit?: boolean;
}

export function castTo(child: Expression, type: DataType, settings: Settings, options: CastOptions = {}): Expression {
  const { mode = settings.ansi ? "ansi" : "legacy", explicit = false } = options;
  const from = child.type;
  if (!explicit && sameType(from, type)) return child;
  const refusal = `There is no cast from ${from.simpleString()} to ${type.simpleString()}`;
  if (!canCast(from, type, mode)) {
    throw typeMismatch(mode === "ansi" && canCast(from, type, "legacy") ? `${refusal}. ${ANSI_ADVICE}` : `${refusal}.`);
  }
  if (explicit && losesNulls(from, type)) throw typeMismatch(`${refusal}, which has no room for its NULLs.`);
  const nullable = child.nullable || mayGiveNull(from, type, mode);
  const kernel =
    from.kind === "string" && isDatetime(type) && isFoldable(child)
      ? constantDatetimeKernel(type, mode, settings.timeZone)
      : castKernel(from, type, mode, settings.timeZone);
  return { kind: "cast", child, type, nullable, mode, implicit: !explicit, kernel };
}

/** Binds a function that does no more than cast its one argument. */
export function bindCast(value: Expression, type: DataType, settings: Settings, mode?: CastMode): ScalarBinding {
  const { nullable, kernel } = castTo(value, type, settings, { explicit: true, mode }) as Cast;
  return { type, args: [value], nullable, kernel, strict: true };
}
