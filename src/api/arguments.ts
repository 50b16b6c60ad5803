// Checks of the arguments that JavaScript callers pass, whatever the declared types say.
import { MullionError } from "../errors/mullion-error.js";
import { isDate, isMap, tagOf } from "./object-kinds.js";

const QUOTED_LENGTH = 60;

/** An object literal, or one without a prototype, from any realm. */
export function isPlainObject(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** `Array.isArray`, narrowing read-only arrays too. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** A JavaScript value in a few words, for a message. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > QUOTED_LENGTH ? `${value.slice(0, QUOTED_LENGTH)}...` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (isDate(value)) return Number.isNaN(value.getTime()) ? "an invalid Date" : `the Date ${value.toJSON()}`;
  if (isList(value)) return `an array of ${value.length}`;
  return tagOf(value) === "Object" ? "an object" : `an instance of ${tagOf(value)}`;
}

/** `argument` names the argument and its function, as in "The name in withColumn". */
export function wrongArgument(argument: string, expected: string, value: unknown): MullionError {
  return new MullionError("NOT_EXPECTED_TYPE", `${argument} must be ${expected}, not ${describeValue(value)}.`);
}

/** For an argument that may be NULL, but not left out. */
export function checkGiven(argument: string, value: unknown): void {
  if (value === undefined) throw wrongArgument(argument, "a Column or a constant", value);
}

/** For a method that takes many arguments in other libraries. JavaScript would drop the rest, and the answer be wrong. */
export function checkOneArgument(method: string, count: number, advice: string): void {
  if (count > 1) throw new MullionError("WRONG_NUM_ARGS", `${method} takes one argument, not ${count}. ${advice}`);
}

export function checkString(argument: string, value: unknown): string {
  if (typeof value !== "string") throw wrongArgument(argument, "a string", value);
  return value;
}

export function checkNumber(argument: string, value: unknown): number {
  if (typeof value !== "number" || Number.isNaN(value)) throw wrongArgument(argument, "a number", value);
  return value;
}

export function checkInteger(argument: string, value: unknown): number {
  if (typeof value !== "number" || !Number.isInteger(value)) throw wrongArgument(argument, "a whole number", value);
  return value;
}

export function checkBetween(argument: string, value: unknown, min: number, max: number): number {
  const number = checkNumber(argument, value);
  if (number >= min && number <= max) return number;
  throw new MullionError("VALUE_NOT_BETWEEN", `${argument} must be from ${min} to ${max}, not ${number}.`);
}

export function checkFunction(argument: string, value: unknown): void {
  if (typeof value !== "function") throw wrongArgument(argument, "a function", value);
}

/** One name or a list of them, as a list. */
export function checkNames(argument: string, value: unknown): string[] {
  return (isList(value) ? value : [value]).map((name) => checkString(argument, name));
}

/** The entries of what stands for a Python dict: an object or a `Map`. */
export function entriesOf(argument: string, value: unknown): [unknown, unknown][] {
  if (isMap(value)) return [...value];
  if (isPlainObject(value)) return Object.entries(value);
  throw wrongArgument(argument, "an object or a Map", value);
}

/** What stands for a Python dict. */
export function isDictionary(value: unknown): boolean {
  return isMap(value) || isPlainObject(value);
}

/** As `entriesOf`, where the keys are numbers. An object has turned them into text. */
export function numberedEntriesOf(argument: string, value: unknown): [unknown, unknown][] {
  const isNumeral = (key: unknown): boolean => !isMap(value) && String(Number(key)) === key;
  return entriesOf(argument, value).map(([key, entry]) => [isNumeral(key) ? Number(key) : key, entry]);
}

/** Varargs, any of which may be given as a list. */
export function flatten<T>(varargs: readonly (T | readonly T[])[]): T[] {
  return varargs.flat() as T[];
}

export function checkBoolean(argument: string, value: unknown): boolean {
  if (typeof value !== "boolean") throw wrongArgument(argument, "true or false", value);
  return value;
}

export function checkChoice<const T>(argument: string, choices: readonly T[], value: unknown): T {
  if (choices.includes(value as T)) return value as T;
  const message = `${argument} must be one of ${choices.map(describeValue).join(", ")}, not ${describeValue(value)}.`;
  throw new MullionError("VALUE_NOT_ALLOWED", message);
}

/** An object of options, which may be absent. A key that `method` does not know is refused, as a likely slip. */
export function checkOptions<const Key extends string>(
  method: string,
  keys: readonly Key[],
  options: unknown = {},
): Partial<Record<Key, unknown>> {
  if (!isPlainObject(options)) throw wrongArgument(`The options of ${method}`, "an object", options);
  for (const key of Object.keys(options)) checkChoice(`An option of ${method}`, keys, key);
  return options as Partial<Record<Key, unknown>>;
}

/** Settings that come by position in the order of `keys`, in a last object, or both. `null` skips one. */
export function namedOrPositional<const Key extends string>(
  method: string,
  keys: readonly Key[],
  args: readonly unknown[],
): Partial<Record<Key, unknown>> {
  const given = args.flatMap((arg, position): [unknown, unknown][] =>
    isPlainObject(arg) ? Object.entries(checkOptions(method, keys, arg)) : [[keys[position], arg]],
  );
  return Object.fromEntries(given.filter(([, value]) => value !== undefined && value !== null)) as object;
}
