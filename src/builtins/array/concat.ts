// Functions that take strings, bytes and arrays alike.
import { checkLimit } from "../../errors/limits.js";
import { BINARY, STRING } from "../../types/data-type.js";
import { castTo } from "../cast/cast.js";
import { unify } from "../coercion/common-type.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { scalar, type CallSite, type ScalarBinding } from "../definition.js";
import type { Elements } from "./elements.js";

function totalLength(parts: readonly { length: number }[]): number {
  return parts.reduce((total, part) => total + part.length, 0);
}

export function joinBytes(parts: readonly Uint8Array[], separator: Uint8Array = new Uint8Array(0)): Uint8Array {
  const size = totalLength(parts) + separator.length * Math.max(parts.length - 1, 0);
  checkLimit("stringLength", size);
  const joined = new Uint8Array(size);
  let end = 0;
  for (const part of parts.flatMap((part, index) => (index === 0 ? [part] : [separator, part]))) {
    joined.set(part, end);
    end += part.length;
  }
  return joined;
}

export function joinArrays(parts: readonly Elements[]): Elements {
  checkLimit("arrayLength", totalLength(parts));
  return parts.flat();
}

function concatArrays({ name, args, settings }: CallSite): ScalarBinding {
  // Spark takes an untyped NULL for a string here, so it does not meet an array.
  const typed = args.map((arg) => (arg.type.kind === "void" ? castTo(arg, STRING, settings) : arg));
  return { ...unify(name, typed, settings), row: (...parts: Elements[]) => joinArrays(parts) };
}

export function joinTexts(parts: readonly string[], separator = ""): string {
  checkLimit("stringLength", totalLength(parts) + separator.length * parts.length);
  // For a few parts, `+` is several times as fast as `join`.
  return parts.length === 0 ? "" : parts.reduce((text, part) => text + separator + part);
}

export const concat = scalar({
  name: "concat",
  frugal: true,
  parameters: [],
  rest: "any",
  bind(call) {
    const { name, args, settings } = call;
    if (args.some(({ type }) => type.kind === "array")) return concatArrays(call);
    if (args.length > 0 && args.every(({ type }) => type.kind === "binary")) {
      return { type: BINARY, row: (...parts: Uint8Array[]) => joinBytes(parts) };
    }
    const strings = args.map((arg, position) => coerceArgument(arg, STRING, { name, position, settings }));
    return { args: strings, type: STRING, row: (...parts: string[]) => joinTexts(parts) };
  },
});

export const reverse = scalar({
  name: "reverse",
  parameters: [[STRING, BINARY, "array"]],
  bind: ({ args: [{ type }] }) =>
    type.kind === "string"
      ? { type, row: (text: string) => Array.from(text).reverse().join("") }
      : { type, row: (items: Elements | Uint8Array) => items.toReversed() },
});
