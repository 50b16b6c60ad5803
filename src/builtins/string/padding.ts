// Adding characters at a text's ends, and taking them off.
import { checkLimit } from "../../errors/limits.js";
import { type Label, literal } from "../../plan/expression.js";
import { BINARY, INT, STRING } from "../../types/data-type.js";
import { scalar, type ScalarFunction } from "../definition.js";
import { joinSequences, lengthOf, type Sequence, sliceOf } from "./code-points.js";
import { sameKind, TEXT_OR_BYTES } from "./operands.js";

type Side = "LEADING" | "TRAILING" | "BOTH";

function trimmed(text: string, side: Side, characters = " "): string {
  const candidates = Array.from(characters);
  let [start, end] = [0, text.length];
  while (side !== "TRAILING" && start < end) {
    const found = candidates.find((candidate) => text.startsWith(candidate, start));
    if (found === undefined) break;
    start += found.length;
  }
  while (side !== "LEADING" && start < end) {
    const found = candidates.find((candidate) => text.endsWith(candidate, end));
    if (found === undefined) break;
    end -= found.length;
  }
  return text.slice(start, end);
}

/** With two arguments, the characters to remove come first. */
function trimmer(name: string, side: Side): ScalarFunction {
  const label: Label = ([characters, text]) => `TRIM(${side} ${characters} FROM ${text})`;
  return scalar({
    name,
    parameters: [STRING, STRING],
    required: 1,
    bind: ({ args }) =>
      args.length === 1
        ? { type: STRING, row: (text: string) => trimmed(text, side) }
        : { type: STRING, label, row: (characters: string, text: string) => trimmed(text, side, characters) },
  });
}

function repeat(text: string, times: number): string {
  checkLimit("stringLength", text.length * times);
  return text.repeat(Math.max(times, 0));
}

/** `pattern` over and over, cut to `length`. */
function filling(pattern: Sequence, length: number): Sequence {
  checkLimit("stringLength", length);
  if (typeof pattern === "string") return sliceOf(repeat(pattern, Math.ceil(length / lengthOf(pattern))), 0, length);
  return new Uint8Array(length).map((_, index) => pattern[index % pattern.length]);
}

function padder(name: string, side: Side): ScalarFunction {
  const row = (sequence: Sequence, length: number, pattern: Sequence): Sequence => {
    const missing = length - lengthOf(sequence);
    if (missing <= 0 || pattern.length === 0) return sliceOf(sequence, 0, Math.max(length, 0));
    const added = filling(pattern, missing);
    return side === "LEADING" ? joinSequences(added, sequence) : joinSequences(sequence, added);
  };
  return scalar({
    name,
    parameters: [TEXT_OR_BYTES, INT, TEXT_OR_BYTES],
    required: 2,
    bind: ({ args, settings }) => {
      const blank = args[0].type.kind === "binary" ? literal(Uint8Array.of(0), BINARY) : literal(" ", STRING);
      const operands = sameKind([args[0], args.at(2) ?? blank], settings);
      return { type: operands.type, args: operands.args.toSpliced(1, 0, args[1]), row };
    },
  });
}

export const paddingFunctions = [
  trimmer("trim", "BOTH"),
  trimmer("ltrim", "LEADING"),
  trimmer("rtrim", "TRAILING"),
  scalar({
    name: "btrim",
    parameters: [STRING, STRING],
    required: 1,
    type: STRING,
    row: (text: string, characters?: string) => trimmed(text, "BOTH", characters),
  }),
  padder("lpad", "LEADING"),
  padder("rpad", "TRAILING"),
  scalar({ name: "repeat", parameters: [STRING, INT], type: STRING, row: repeat }),
  scalar({ name: "space", parameters: [INT], type: STRING, row: (count: number) => repeat(" ", count) }),
];
