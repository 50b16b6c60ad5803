import { MullionError } from "../../errors/mullion-error.js";
import { literal } from "../../plan/expression.js";
import type { Term } from "../../plan/term.js";
import type { DataType } from "../../types/data-type.js";
import { valueKey } from "../../types/value-key.js";
import type { Value } from "../../types/value.js";
import { isList } from "../arguments.js";
import { TermHolder } from "../column/term-holder.js";
import { castTerm } from "../to-term.js";
import { placed } from "./misfit.js";
import { valueReader } from "./read-value.js";

function readIn(timeZone: string, input: unknown, type: DataType): Value {
  try {
    return valueReader(type, true, timeZone)(input);
  } catch (error) {
    throw placed(error, "In lit");
  }
}

/** The term of `lit(input, type)`. */
export function typedConstant(input: unknown, type: DataType): Term {
  if (input instanceof TermHolder) return castTerm(input.term, type);
  const value = readIn("UTC", input, type);
  if (Object.is(valueKey(value), valueKey(readIn("+01:00", input, type)))) return literal(value, type);
  // It holds a time without a zone, which is to be read in the session's. That is not known yet.
  if (typeof input === "string") return { kind: "typedText", text: input, type };
  if (type.kind === "array" && isList(input)) {
    return { kind: "call", name: "array", args: input.map((element) => typedConstant(element, type.elementType)) };
  }
  throw new MullionError(
    "UNSUPPORTED_LITERAL",
    'In lit: a timestamp in a struct or a map needs a zone. Pass a Date, or end its text with "Z" or an offset.',
  );
}
