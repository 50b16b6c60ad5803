// Functions of a text's single characters: their number, their case and their codes.
import { typeMismatch } from "../../errors/common.js";
import { literal } from "../../plan/expression.js";
import { utf8Bytes } from "../../types/bytes.js";
import { BIGINT, BOOLEAN, INT, STRING } from "../../types/data-type.js";
import type { Exact } from "../../types/value.js";
import { constantArgument } from "../constant-argument.js";
import { type CallSite, exactly, scalar, type ScalarBinding } from "../definition.js";
import { lengthOf, type Sequence } from "./code-points.js";
import { TEXT_OR_BYTES } from "./operands.js";

function byteCount(sequence: Sequence): number {
  return (typeof sequence === "string" ? utf8Bytes(sequence) : sequence).length;
}

/** Unicode's title case of one letter, which JavaScript lacks. It is the upper case, but for a few ligatures. */
function titleCase(letter: string): string {
  const upper = letter.toUpperCase();
  if (letter < "ß") return upper;
  const digraph = ["ǅ", "ǈ", "ǋ", "ǲ"].find((title) => title.toUpperCase() === upper);
  if (digraph !== undefined) return digraph;
  if (/\p{Script=Georgian}/u.test(letter) && letter < "\u1100") return letter;
  if (/.\u0399$/u.test(upper)) return `${upper.slice(0, -1)}\u0345`.normalize();
  return upper.replace(/(?<=\p{Lu}).+/u, (rest) => rest.toLowerCase());
}

function capitalize(word: string): string {
  const [first = ""] = word;
  return titleCase(first) + word.toLowerCase().slice(first.toLowerCase().length);
}

function translate(text: string, from: string, to: string): string {
  const [sources, targets] = [Array.from(from), Array.from(to)];
  let result = "";
  for (const character of text) {
    const index = sources.indexOf(character);
    result += index < 0 ? character : (targets.at(index) ?? "");
  }
  return result;
}

const MASK_PARAMETERS = ["str", "upperChar", "lowerChar", "digitChar", "otherChar"];
const MASKED_CLASSES = [/\p{Lu}/u, /\p{Ll}/u, /\p{Nd}/u, /./su];

function bindMask({ name, args }: CallSite): ScalarBinding {
  const masks = args.slice(1).map((arg, index) => {
    const parameter = MASK_PARAMETERS[index + 1];
    const mask = constantArgument(name, parameter, arg) as string | null;
    if (mask === null || lengthOf(mask) === 1) return mask;
    throw typeMismatch(`The ${parameter} of ${name} must be one character or NULL, not "${mask}".`);
  });
  const masked = (character: string): string =>
    masks[MASKED_CLASSES.findIndex((each) => each.test(character))] ?? character;
  return {
    type: STRING,
    nullable: true,
    rowWithNulls: (text: string | null) => text?.replace(/./gsu, masked) ?? null,
  };
}

function passesLuhn(text: string): boolean {
  if (!/^\d+$/.test(text)) return false;
  let sum = 0;
  for (let place = 0; place < text.length; place++) {
    const weighted = Number(text[text.length - 1 - place]) * (1 + (place % 2));
    sum += weighted > 9 ? weighted - 9 : weighted;
  }
  return sum % 10 === 0;
}

export const characterFunctions = [
  scalar({
    name: "length",
    aliases: ["len", "char_length", "character_length"],
    frugal: true,
    parameters: [TEXT_OR_BYTES],
    type: INT,
    row: lengthOf,
  }),
  scalar({ name: "octet_length", parameters: [TEXT_OR_BYTES], type: INT, row: byteCount }),
  scalar({ name: "bit_length", parameters: [TEXT_OR_BYTES], type: INT, row: (text: Sequence) => byteCount(text) * 8 }),
  scalar({
    name: "upper",
    aliases: ["ucase"],
    frugal: true,
    parameters: [STRING],
    type: STRING,
    row: (text: string) => text.toUpperCase(),
  }),
  scalar({
    name: "lower",
    aliases: ["lcase"],
    frugal: true,
    parameters: [STRING],
    type: STRING,
    row: (text: string) => text.toLowerCase(),
  }),
  scalar({
    name: "initcap",
    parameters: [STRING],
    type: STRING,
    row: (text: string) => text.replace(/[^ ]+/g, capitalize),
  }),
  scalar({ name: "ascii", parameters: [STRING], type: INT, row: (text: string) => text.codePointAt(0) ?? 0 }),
  scalar({
    name: "char",
    aliases: ["chr"],
    parameters: [BIGINT],
    type: STRING,
    row: (code: Exact) => (code < 0 ? "" : String.fromCharCode(Number(BigInt(code) & 0xffn))),
  }),
  scalar({ name: "translate", parameters: [STRING, STRING, STRING], type: STRING, row: translate }),
  scalar({
    name: "mask",
    parameters: MASK_PARAMETERS.map(() => exactly(STRING)),
    parameterNames: MASK_PARAMETERS,
    defaults: ["X", "x", "n", null].map((mask) => literal(mask, STRING)),
    bind: bindMask,
  }),
  scalar({
    name: "quote",
    parameters: [STRING],
    type: STRING,
    row: (text: string) => `'${text.replaceAll("'", "\\'")}'`,
  }),
  scalar({ name: "luhn_check", parameters: [STRING], type: BOOLEAN, row: passesLuhn }),
];
