// Parts of a text, by position or by delimiter.
import { MullionError } from "../../errors/mullion-error.js";
import { literal } from "../../plan/expression.js";
import { INT, STRING } from "../../types/data-type.js";
import { scalar } from "../definition.js";
import { joinSequences, lengthOf, type Sequence, sliceOf } from "./code-points.js";
import { MAX_INT, sameKind, TEXT_OR_BYTES } from "./operands.js";

/** Positions count from 1, or from the end if negative; 0 is the same as 1. */
function substring(sequence: Sequence, position: number, length: number): Sequence {
  const start = position < 0 ? lengthOf(sequence) + position : Math.max(position - 1, 0);
  return sliceOf(sequence, Math.max(start, 0), Math.max(start + length, 0));
}

function overlay(sequence: Sequence, replacement: Sequence, position: number, length: number): Sequence {
  const resumeAt = position + (length < 0 ? lengthOf(replacement) : length);
  return joinSequences(substring(sequence, 1, position - 1), replacement, substring(sequence, resumeAt, MAX_INT));
}

/** Delimiters may overlap: "aaa" holds "aa" twice. */
function substringIndex(text: string, delimiter: string, count: number): string {
  if (delimiter === "" || count === 0) return "";
  let offset = count > 0 ? -1 : text.length;
  for (let found = 0; found < Math.abs(count); found++) {
    if (count > 0) offset = text.indexOf(delimiter, offset + 1);
    else offset = offset === 0 ? -1 : text.lastIndexOf(delimiter, offset - 1);
    if (offset < 0) return text;
  }
  return count > 0 ? text.slice(0, offset) : text.slice(offset + delimiter.length);
}

function splitPart(text: string, delimiter: string, place: number): string {
  if (place === 0) {
    throw new MullionError("INVALID_INDEX_OF_ZERO", "split_part has no part 0: the first is 1, and the last is -1.");
  }
  return (delimiter === "" ? [text] : text.split(delimiter)).at(place > 0 ? place - 1 : place) ?? "";
}

export const sliceFunctions = [
  scalar({
    name: "substring",
    aliases: ["substr"],
    frugal: true,
    parameters: [TEXT_OR_BYTES, INT, INT],
    defaults: [literal(MAX_INT, INT)],
    bind: ({ args }) => ({ type: args[0].type, row: substring }),
  }),
  scalar({
    name: "left",
    parameters: [TEXT_OR_BYTES, INT],
    bind: ({ args }) => ({ type: args[0].type, row: (text: Sequence, length: number) => substring(text, 1, length) }),
  }),
  scalar({
    name: "right",
    parameters: [STRING, INT],
    type: STRING,
    row: (text: string, length: number) => (length <= 0 ? "" : substring(text, -length, length)),
  }),
  scalar({
    name: "overlay",
    parameters: [TEXT_OR_BYTES, TEXT_OR_BYTES, INT, INT],
    defaults: [literal(-1, INT)],
    bind: ({ args, settings }) => {
      const operands = sameKind(args.slice(0, 2), settings);
      return { type: operands.type, args: [...operands.args, ...args.slice(2)], row: overlay };
    },
  }),
  scalar({ name: "substring_index", parameters: [STRING, STRING, INT], type: STRING, row: substringIndex }),
  scalar({ name: "split_part", parameters: [STRING, STRING, INT], type: STRING, row: splitPart }),
];
