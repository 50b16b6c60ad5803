import { MullionError } from "../errors/mullion-error.js";
import { newAttribute } from "../plan/expression.js";
import type { Range } from "../plan/plan.js";
import { BIGINT } from "../types/data-type.js";
import { fitsLong } from "../types/value.js";
import { checkInteger, wrongArgument } from "./arguments.js";

function toLong(name: string, value: unknown): bigint {
  const long = typeof value === "bigint" ? value : BigInt(checkInteger(`The ${name} of range`, value));
  if (!fitsLong(long)) throw wrongArgument(`The ${name} of range`, "within 64 bits", value);
  return long;
}

/** With no `end`, `first` is the end and the start is 0. */
export function rangePlan(first: unknown, end: unknown, givenStep: unknown): Range {
  const step = toLong("step", givenStep ?? 1);
  if (step === 0n) throw new MullionError("INVALID_PARAMETER_VALUE", "The step of range must not be 0.");
  const start = end === undefined || end === null ? 0n : toLong("start", first);
  return { kind: "range", start, end: toLong("end", end ?? first), step, output: [newAttribute("id", BIGINT, false)] };
}
