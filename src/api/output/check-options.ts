import { checkChoice, checkOptions } from "../arguments.js";
import type { CollectOptions, ToColumnsOptions } from "./options.js";

const CHOICES = {
  bigint: [true, false],
  decimal: ["string", "number"],
  datetime: ["date", "string"],
  arrays: [true, false],
  typed: [true, false],
};

/** The options of an action that gives rows, which may be `arrays`, or columns, which may be `typed`. */
export function checkOutputOptions(
  method: string,
  shape: "arrays" | "typed",
  options: unknown,
): CollectOptions & ToColumnsOptions {
  const keys = ["bigint", "decimal", "datetime", shape] as const;
  const given = checkOptions(method, keys, options);
  for (const key of keys) {
    if (given[key] !== undefined) checkChoice<unknown>(`${key} in ${method}`, CHOICES[key], given[key]);
  }
  return given as CollectOptions & ToColumnsOptions;
}
