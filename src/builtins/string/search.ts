// Looking for one text in another, with no pattern.
import { checkLimit } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import { literal } from "../../plan/expression.js";
import { BOOLEAN, INT, STRING } from "../../types/data-type.js";
import { scalar, type ScalarFunction } from "../definition.js";
import { byteText, lengthOf, offsetOf, positionAt } from "./code-points.js";
import { sameKind, TEXT_OR_BYTES } from "./operands.js";

/** A negative `start` searches backwards from there. Occurrences may overlap. */
function instr(text: string, part: string, start = 1, occurrence = 1): number {
  if (occurrence <= 0) {
    throw new MullionError(
      "INVALID_PARAMETER_VALUE",
      `The occurrence of instr counts from 1, and cannot be ${occurrence}.`,
    );
  }
  if (part === "") return 1;
  if (start === 0) return 0;
  const skipped = start > 0 ? start - 1 : lengthOf(text) + start;
  if (skipped < 0) return 0;
  const step = Math.sign(start);
  let offset = offsetOf(text, skipped) - step;
  for (let found = 0; found < occurrence; found++) {
    if (step > 0) offset = text.indexOf(part, offset + 1);
    else offset = offset === 0 ? -1 : text.lastIndexOf(part, offset - 1);
    if (offset < 0) return 0;
  }
  return positionAt(text, offset);
}

function locate(part: string | null, text: string | null, start: number | null): number | null {
  if (start === null) return 0;
  if (part === null || text === null) return null;
  return start < 1 ? 0 : instr(text, part, start);
}

function replace(text: string, search: string, replacement: string): string {
  if (search === "") return text;
  const pieces = text.split(search);
  checkLimit("stringLength", text.length + (pieces.length - 1) * (replacement.length - search.length));
  return pieces.join(replacement);
}

function containment(name: string, test: (text: string, part: string) => boolean): ScalarFunction {
  return scalar({
    name,
    parameters: [TEXT_OR_BYTES, TEXT_OR_BYTES],
    bind: (call) => {
      const { type, args } = sameKind(call.args, call.settings);
      const onBytes = (bytes: Uint8Array, part: Uint8Array): boolean => test(byteText(bytes), byteText(part));
      return { type: BOOLEAN, args, row: type.kind === "binary" ? onBytes : test };
    },
  });
}

export const searchFunctions = [
  containment("contains", (text, part) => text.includes(part)),
  containment("startswith", (text, part) => text.startsWith(part)),
  containment("endswith", (text, part) => text.endsWith(part)),
  scalar({
    name: "instr",
    parameters: [STRING, STRING, INT, INT],
    required: 2,
    bind: ({ args }) => ({ type: INT, args: args.length === 3 ? [...args, literal(1, INT)] : args, row: instr }),
  }),
  scalar({
    name: "locate",
    aliases: ["position"],
    parameters: [STRING, STRING, INT],
    defaults: [literal(1, INT)],
    type: INT,
    rowWithNulls: locate,
  }),
  scalar({
    name: "find_in_set",
    parameters: [STRING, STRING],
    type: INT,
    row: (item: string, list: string) => list.split(",").indexOf(item) + 1,
  }),
  scalar({
    name: "replace",
    parameters: [STRING, STRING, STRING],
    defaults: [literal("", STRING)],
    type: STRING,
    row: replace,
  }),
];
