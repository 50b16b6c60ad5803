// Numbers and bytes as digits of another base.
import { ANSI_ADVICE } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { hexText, utf8Bytes } from "../../types/bytes.js";
import { BIGINT, BINARY, INT, STRING } from "../../types/data-type.js";
import type { Exact } from "../../types/value.js";
import { scalar } from "../definition.js";
import { fromHex } from "../string/base-n.js";

const MAX_UNSIGNED = 2n ** 64n - 1n;

function unsignedDigits(value: Exact, base: number): string {
  return (value < 0 ? BigInt.asUintN(64, BigInt(value)) : value).toString(base).toUpperCase();
}

function hex(value: Exact | string | Uint8Array): string {
  if (typeof value === "string") return hexText(utf8Bytes(value));
  return value instanceof Uint8Array ? hexText(value) : unsignedDigits(value, 16);
}

/** Reads digits up to the first character that is none. Undefined if they pass 64 bits. */
function readUnsigned(digits: string, base: number): bigint | undefined {
  let value = 0n;
  for (const character of digits) {
    const digit = parseInt(character, base);
    if (Number.isNaN(digit)) break;
    value = value * BigInt(base) + BigInt(digit);
    if (value > MAX_UNSIGNED) return undefined;
  }
  return value;
}

/** A negative `toBase` asks for a signed result; otherwise it is the 64 bits read as unsigned. */
function convert(text: string, fromBase: number, toBase: number, ansi: boolean): string | null {
  const number = /^ *(.*[^ ])?/s.exec(text)?.[1];
  if (number === undefined || [fromBase, Math.abs(toBase)].some((base) => base < 2 || base > 36)) return null;
  const negative = number.startsWith("-");
  const size = readUnsigned(negative ? number.slice(1) : number, fromBase);
  if (size === undefined && ansi) {
    throw new MullionError("ARITHMETIC_OVERFLOW", `conv reads 64 bits, and "${number}" has more. ${ANSI_ADVICE}`);
  }
  const value = BigInt.asIntN(64, size ?? MAX_UNSIGNED);
  if (toBase > 0) return unsignedDigits(!negative ? value : value < 0 ? -1 : -value, toBase);
  return (negative || value < 0 ? "-" : "") + unsignedDigits(value < 0 ? -value : value, -toBase);
}

export const radixFunctions = [
  scalar({ name: "bin", parameters: [BIGINT], type: STRING, row: (value: Exact) => unsignedDigits(value, 2) }),
  scalar({ name: "hex", parameters: [[BIGINT, BINARY, STRING]], type: STRING, row: hex }),
  scalar({
    name: "unhex",
    parameters: [STRING],
    type: BINARY,
    nullable: true,
    row: (text: string) => fromHex(text) ?? null,
  }),
  scalar({
    name: "conv",
    parameters: [STRING, INT, INT],
    bind: ({ settings: { ansi } }) => ({
      type: STRING,
      nullable: true,
      row: (text: string, fromBase: number, toBase: number) => convert(text, fromBase, toBase, ansi),
    }),
  }),
];
