import type { Expression } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import { BINARY, type DataType, STRING } from "../../types/data-type.js";
import { castTo } from "../cast/cast.js";
import type { Parameter } from "../definition.js";

export const TEXT_OR_BYTES: Parameter = [STRING, BINARY];
export const MAX_INT = 2 ** 31 - 1;

/** A function works on bytes only if all of these operands are bytes. Otherwise it reads them all as text. */
export function sameKind(operands: readonly Expression[], settings: Settings): { type: DataType; args: Expression[] } {
  const type = operands.every((operand) => operand.type.kind === "binary") ? BINARY : STRING;
  return { type, args: operands.map((operand) => castTo(operand, type, settings)) };
}
