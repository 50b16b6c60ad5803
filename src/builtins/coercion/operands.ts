// The casts that bring the two sides of an operator together.
import { typeMismatch } from "../../errors/common.js";
import type { MullionError } from "../../errors/mullion-error.js";
import type { Expression } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import { type DataType, DecimalType, DOUBLE, type NumericType } from "../../types/data-type.js";
import { digitCount, scaleOf } from "../../types/decimal.js";
import {
  isAnsiInterval,
  isAtomic,
  isFloating,
  isIntegral,
  isNumeric,
  isOrderable,
  everyPart,
  sameShape,
  sameType,
} from "../../types/type-families.js";
import type { Exact } from "../../types/value.js";
import { castTo } from "../cast/cast.js";
import { type CastMode, decimalFor } from "../cast/rules.js";
import type { CallSite } from "../definition.js";
import { meet, meetString } from "./common-type.js";

export type Operands = [left: Expression, right: Expression];

export function operandMismatch({ name, args }: CallSite, advice = "Cast one of them."): MullionError {
  const sides = args.map(
    (arg) => arg.type.simpleString() + (arg.kind === "attribute" && arg.name !== "" ? ` ("${arg.name}")` : ""),
  );
  return typeMismatch(`"${name}" cannot take ${sides.join(" and ")}. ${advice}`);
}

/** Beside a decimal, a whole constant has just the digits that it is written with. */
function decimalOperand(operand: Expression, settings: Settings): Expression {
  const type = operand.type as NumericType;
  const isWritten = operand.kind === "literal" && operand.value !== null && isIntegral(type) && type.kind !== "tinyint";
  return castTo(operand, isWritten ? new DecimalType(digitCount(operand.value as Exact)) : decimalFor(type), settings);
}

/** Reads a string or a NULL as a number. Undefined unless both sides then are numbers. */
export function asNumericOperands({ args, settings }: CallSite, stringMode?: CastMode): Operands | undefined {
  const strings = args.map((arg, side) => {
    if (arg.type.kind !== "string") return arg;
    const type = settings.ansi ? meetString(args[1 - side].type, true) : DOUBLE;
    return castTo(arg, type ?? arg.type, settings, { mode: stringMode });
  });
  const [left, right] = strings.map((arg, side) => {
    const other = strings[1 - side].type;
    return arg.type.kind === "void" ? castTo(arg, other.kind === "void" ? DOUBLE : other, settings) : arg;
  });
  return isNumeric(left.type) && isNumeric(right.type) ? [left, right] : undefined;
}

export function castOperands([left, right]: readonly Expression[], type: DataType, settings: Settings): Operands {
  return [castTo(left, type, settings), castTo(right, type, settings)];
}

/** Gives two numbers one type; but where that would be a decimal, each keeps a precision and scale of its own. */
export function alignNumbers(operands: Operands, settings: Settings): Operands {
  const [left, right] = operands;
  const type = meet(left.type, right.type, "numeric", settings) ?? DOUBLE;
  if (type.kind !== "decimal") return castOperands(operands, type, settings);
  return [decimalOperand(left, settings), decimalOperand(right, settings)];
}

/** Equality of types that overlooks the names of fields. */
export function sameStructure(left: DataType, right: DataType): boolean {
  if (!sameShape(left, right)) return sameType(left, right);
  return everyPart(left, right, (part, other) => sameStructure(part.type, other.type));
}

function comparedWithString(other: DataType, ansi: boolean): DataType | undefined {
  if (ansi) return meetString(other, true);
  if (scaleOf(other) > 0) return DOUBLE;
  return isAtomic(other) && !isAnsiInterval(other) ? other : undefined;
}

function comparedType(left: DataType, right: DataType, isEquality: boolean, settings: Settings): DataType | undefined {
  for (const [one, other] of [
    [left, right],
    [right, left],
  ]) {
    if (one.kind === "string" && other.kind !== "void") return comparedWithString(other, settings.ansi);
    if (one.kind === "boolean" && isNumeric(other) && isEquality && !settings.ansi) return other;
  }
  return meet(left, right, isNumeric(left) ? "numeric" : "tightest", settings);
}

export function checkOrderable(call: CallSite, type: DataType): void {
  if (isOrderable(type)) return;
  throw typeMismatch(`"${call.name}" cannot compare values of type ${type.simpleString()}, which have no order.`);
}

/** Both sides of a comparison, in one type. */
export function comparedOperands(call: CallSite, isEquality: boolean): Operands {
  const { settings } = call;
  let operands = call.args as Operands;
  if (operands.every(({ type }) => isNumeric(type) && !isFloating(type))) operands = alignNumbers(operands, settings);
  const [{ type: left }, { type: right }] = operands;
  if (!sameStructure(left, right)) {
    const type = comparedType(left, right, isEquality, settings);
    if (type === undefined) throw operandMismatch(call);
    operands = castOperands(operands, type, settings);
  }
  checkOrderable(call, operands[0].type);
  return operands;
}
