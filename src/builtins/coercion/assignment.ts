// The casts that storing a value in a column makes by itself.
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import type { DataType } from "../../types/data-type.js";
import { isAtomic, isDatetime, isNumeric, everyPart, sameShape } from "../../types/type-families.js";
import { castTo } from "../cast/cast.js";

/** Numbers go to numbers, dates and timestamps to each other, and any single value to a string. */
export function canAssign(from: DataType, to: DataType): boolean {
  if (sameShape(from, to)) return everyPart(from, to, (part, target) => canAssign(part.type, target.type));
  if (from.kind === "void" || (from.kind === to.kind && from.kind !== "struct")) return true;
  if (to.kind === "string") return isAtomic(from) || from.kind === "interval";
  return (isNumeric(from) && isNumeric(to)) || (isDatetime(from) && isDatetime(to));
}

/** Casts for INSERT and `df.to`. A value that does not fit is an error in either mode. */
export function assignTo(expression: Expression, type: DataType, settings: Settings): Expression {
  if (canAssign(expression.type, type)) return castTo(expression, type, settings, { mode: "ansi" });
  const message = `A column of type ${type.simpleString()} cannot take ${expression.type.simpleString()}. Cast it first.`;
  throw new MullionError("INCOMPATIBLE_DATA_FOR_TABLE", message);
}
