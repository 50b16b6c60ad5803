// Checks of what readers and writers are given.
import { FormatOptions } from "../../builtins/text-format/format-options.js";
import { MullionError } from "../../errors/mullion-error.js";
import { entriesOf, isList, isPlainObject, wrongArgument } from "../arguments.js";

export type Entry = readonly [name: string, value: unknown];

/** Bytes are copied, so that a frame stays as it is when the caller's array changes. */
export function checkInputs(method: string, input: unknown): (string | Uint8Array)[] {
  if (isList(input) && input.length === 0) {
    throw new MullionError("CANNOT_BE_EMPTY", `The list of sources in ${method} is empty.`);
  }
  return (isList(input) ? input : [input]).map((item) => {
    if (typeof item === "string") return item;
    if (item instanceof Uint8Array) return new Uint8Array(item);
    if (item instanceof ArrayBuffer) return new Uint8Array(item.slice(0));
    throw wrongArgument(`The source of ${method}`, "a path or a Uint8Array", item);
  });
}

export function isGiven([, value]: Entry): boolean {
  return value !== undefined && value !== null;
}

export function optionEntries(method: string, options: unknown): Entry[] {
  return entriesOf(`The options of ${method}`, options).map(([name, value]) => [String(name), value]);
}

export function optionText([name, value]: Entry): string {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return String(value);
  throw wrongArgument(`The option "${name}"`, "a string, a number or a boolean", value);
}

export function formatOptions(entries: readonly Entry[]): FormatOptions {
  return new FormatOptions(entries.filter(isGiven).map((entry) => [entry[0], optionText(entry)]));
}

/** Python's keyword arguments, which come by position in the order of `names`, in a last object, or both. */
export function keywordEntries(method: string, names: readonly string[], args: readonly unknown[]): Entry[] {
  const entries = args.flatMap((arg, position): Entry[] => {
    if (isPlainObject(arg) || arg instanceof Map) return optionEntries(method, arg);
    if (position < names.length || arg === undefined) return [[names[position], arg]];
    throw wrongArgument(`What follows the ${names.at(-1) ?? "path"} in ${method}`, "an object of options", arg);
  });
  return entries.filter(isGiven);
}
