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

const MAX_REMEMBERED = 256;

/** For a pattern or a format, which is usually the same in every row but need not be. */
export function remembering<Compiled>(compile: (text: string) => Compiled): (text: string) => Compiled {
  const known = new Map<string, Compiled>();
  return (text) => {
    let compiled = known.get(text);
    if (compiled === undefined) {
      if (known.size === MAX_REMEMBERED) known.clear();
      known.set(text, (compiled = compile(text)));
    }
    return compiled;
  };
}
