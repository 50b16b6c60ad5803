import { MullionError } from "../../errors/mullion-error.js";
import { literal } from "../../plan/expression.js";
import { ArrayType, BOOLEAN, type DataType, INT, STRING } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import { scalar, type ScalarFunction, type Signature } from "../definition.js";
import { positionAt } from "../string/code-points.js";
import { javaPattern, type JavaPattern } from "./java-pattern.js";

/** A function of a text and a pattern, and of a group's number if `defaultGroup` is given. */
function matcher(
  signature: Pick<Signature, "name" | "label"> & { readonly defaultGroup?: number; readonly nullable?: boolean },
  type: DataType,
  compute: (text: string, pattern: JavaPattern, group: number) => Value,
): ScalarFunction {
  const defaults = signature.defaultGroup === undefined ? [] : [literal(signature.defaultGroup, INT)];
  return scalar({
    ...signature,
    parameters: [STRING, STRING, ...defaults.map(() => INT)],
    defaults,
    type,
    row: (text: string, pattern: string, group: number) => compute(text, javaPattern(pattern), group),
  });
}

function groupText(pattern: JavaPattern, match: RegExpExecArray, group: number): string {
  if (group >= 0 && group <= pattern.groupCount) return pattern.group(match, group);
  const message = `The pattern has no group ${group}. Ask for one from 0, the whole match, to ${pattern.groupCount}.`;
  throw new MullionError("INVALID_PARAMETER_VALUE", message);
}

export const matchingFunctions = [
  ...["rlike", "regexp", "regexp_like"].map((name) =>
    matcher(
      { name, label: (args) => `${name.toUpperCase()}(${args.join(", ")})` },
      BOOLEAN,
      (text, pattern) => pattern.find(text) !== null,
    ),
  ),
  matcher({ name: "regexp_extract", defaultGroup: 1 }, STRING, (text, pattern, group) => {
    const match = pattern.find(text);
    return match === null ? "" : groupText(pattern, match, group);
  }),
  matcher({ name: "regexp_extract_all", defaultGroup: 1 }, new ArrayType(STRING), (text, pattern, group) =>
    Array.from(pattern.findAll(text), (match) => groupText(pattern, match, group)),
  ),
  matcher({ name: "regexp_count" }, INT, (text, pattern) => Array.from(pattern.findAll(text), () => 0).length),
  matcher({ name: "regexp_substr", nullable: true }, STRING, (text, pattern) => pattern.find(text)?.[0] || null),
  // Spark takes a group here, and gives the place of the whole match all the same.
  matcher({ name: "regexp_instr", defaultGroup: 0 }, INT, (text, pattern) =>
    positionAt(text, pattern.find(text)?.index ?? -1),
  ),
];
