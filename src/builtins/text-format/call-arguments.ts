// The constant arguments that the JSON and CSV functions share.
import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression, Label } from "../../plan/expression.js";
import type { DataType } from "../../types/data-type.js";
import { parseDataType } from "../../types/ddl.js";
import { typeFromJson } from "../../types/nested-types.js";
import type { TypeJson } from "../../types/type-json.js";
import { MapValue, type Value } from "../../types/value.js";
import type { CallSite } from "../definition.js";
import { constantValue, isFoldable } from "../evaluate.js";
import { FormatOptions } from "./format-options.js";
import { parseModeOf } from "./malformed.js";

function constantOf(argument: Expression): Value | undefined {
  return isFoldable(argument) ? constantValue(argument) : undefined;
}

/** The schema and the options do not show in a generated column name. */
export function labelOfFirst(name: string): Label {
  return ([first]) => `${name}(${first})`;
}

export function optionsArgument({ name, args }: CallSite, position: number): FormatOptions {
  const argument = args.at(position);
  if (argument === undefined) return new FormatOptions();
  const map = constantOf(argument);
  const isText = (value: Value): boolean => typeof value === "string";
  if (!(map instanceof MapValue) || !map.keys.every(isText) || !map.values.every(isText)) {
    throw new MullionError(
      "INVALID_OPTIONS",
      `The options of ${name} must be a constant map of strings, as in map('mode', 'FAILFAST').`,
    );
  }
  return new FormatOptions(map.keys.map((key, index) => [key as string, map.values[index] as string]));
}

function jsonForm(text: string): TypeJson | undefined {
  try {
    return JSON.parse(text) as TypeJson;
  } catch {
    return undefined;
  }
}

/** Spark tries the text as one type first, so to it any fault in a list of fields is one of syntax. */
function ddlForm(text: string): DataType {
  try {
    return parseDataType(text);
  } catch (cause) {
    if (!(cause instanceof MullionError) || !/^\s*\w+\s+\w/.test(text)) throw cause;
    throw new MullionError("PARSE_SYNTAX_ERROR", `Cannot read the schema "${text}". ${cause.message}`, { cause });
  }
}

/** The second argument: a type as DDL text, or in its JSON form. */
export function schemaArgument({ name, args }: CallSite): DataType {
  const text = constantOf(args[1]);
  if (typeof text !== "string") {
    throw new MullionError(
      "INVALID_SCHEMA",
      `The schema of ${name} must be a constant string, such as 'a int, b string'.`,
    );
  }
  const json = jsonForm(text);
  return json === undefined ? ddlForm(text) : typeFromJson(json);
}

/** The text whose schema is asked for. */
export function sampleArgument({ name, args }: CallSite): string {
  const text = constantOf(args[0]);
  if (typeof text !== "string") throw typeMismatch(`${name} takes a constant string that is not NULL.`);
  return text;
}

/** A function gives one value for each row, so it cannot drop a malformed one. */
export function failsFast({ name }: CallSite, options: FormatOptions): boolean {
  const mode = parseModeOf(options);
  if (mode === "DROPMALFORMED") {
    throw new MullionError("PARSE_MODE_UNSUPPORTED", `${name} takes the mode PERMISSIVE or FAILFAST, not ${mode}.`);
  }
  return mode === "FAILFAST";
}
