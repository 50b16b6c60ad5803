import { typeMismatch } from "../../errors/common.js";
import { checkLimit } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import { literal } from "../../plan/expression.js";
import { INT, STRING } from "../../types/data-type.js";
import { constantArgument } from "../constant-argument.js";
import { type CallSite, scalar, type ScalarBinding } from "../definition.js";
import { offsetOf } from "../string/code-points.js";
import { javaPattern, type JavaPattern } from "./java-pattern.js";

const REPLACEMENT_PIECE = /\\([^])|\$(\d+)|\$\{([^}]*)\}|([^\\$]+)|[^]/g;

/** A replacement as plain texts and group numbers. `$12` is group 1 and a "2" unless the pattern has 12 groups. */
function parseReplacement(replacement: string, pattern: JavaPattern): (string | number)[] {
  return [...replacement.matchAll(REPLACEMENT_PIECE)].flatMap((match) => {
    const plain = match.at(1) ?? match.at(4);
    if (plain !== undefined) return [plain];
    const digits = match.at(2) ?? "";
    let length = 1;
    while (length < digits.length && Number(digits.slice(0, length + 1)) <= pattern.groupCount) length++;
    const group = digits === "" ? pattern.groupNumber(match.at(3) ?? "") : Number(digits.slice(0, length));
    if (group !== undefined && group <= pattern.groupCount) return [group, digits.slice(length)];
    const advice = "Write \\$ for a dollar sign and \\\\ for a backslash.";
    throw new MullionError("INVALID_REGEXP_REPLACE", `"${match[0]}" in the replacement names no group. ${advice}`);
  });
}

function replaceAll(text: string, pattern: JavaPattern, replacement: string): string {
  let pieces: readonly (string | number)[] | undefined = /[\\$]/.test(replacement) ? undefined : [replacement];
  let [result, end] = ["", 0];
  for (const match of pattern.findAll(text)) {
    result += text.slice(end, match.index);
    pieces ??= parseReplacement(replacement, pattern);
    for (const piece of pieces) result += typeof piece === "string" ? piece : pattern.group(match, piece);
    checkLimit("stringLength", result.length);
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}

function bindReplace({ name, args }: CallSite): ScalarBinding {
  const start = constantArgument(name, "position", args[3]) as number | null;
  if (start !== null && start < 1) throw typeMismatch(`The position of ${name} counts from 1, and cannot be ${start}.`);
  const row = (text: string, source: string, replacement: string, position: number): string => {
    const pattern = javaPattern(source);
    const offset = position === 1 ? 0 : offsetOf(text, position - 1);
    if (position > 1 && offset === text.length) return text;
    return text.slice(0, offset) + replaceAll(text.slice(offset), pattern, replacement);
  };
  return { type: STRING, row };
}

export const regexpReplace = scalar({
  name: "regexp_replace",
  parameters: [STRING, STRING, STRING, INT],
  defaults: [literal(1, INT)],
  bind: bindReplace,
});
