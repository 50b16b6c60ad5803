// From what a caller passes to the terms of a plan.
import { checkLimit } from "../errors/limits.js";
import { MullionError } from "../errors/mullion-error.js";
import { literal } from "../plan/expression.js";
import type { AliasTerm, CastTerm, SortTerm, Term } from "../plan/term.js";
import { parseColumnName } from "../sql/parse.js";
import type { SqlArguments } from "../sql/parser.js";
import { BIGINT, BINARY, BOOLEAN, type DataType, DOUBLE, INT, STRING, TIMESTAMP, VOID } from "../types/data-type.js";
import { fitsLong, multiplyExact, toExact } from "../types/value.js";
import { describeValue, entriesOf, isList, isPlainObject, wrongArgument } from "./arguments.js";
import { TermHolder } from "./column/term-holder.js";
import { isBytes, isDate, isMap, tagOf } from "./object-kinds.js";
import { deeper } from "./values/nesting.js";

function numberTerm(value: number): Term {
  if (!Number.isSafeInteger(value)) return literal(value, DOUBLE);
  return literal(value + 0, (value | 0) === value ? INT : BIGINT); // adding zero turns -0 into 0
}

const FUNCTION_ADVICE =
  'Build a Column, as in rank() or col("a").gt(1). To run JavaScript on each row, wrap it in udf and call that.';

function literalAdvice(value: unknown): string {
  if (typeof value === "function") return FUNCTION_ADVICE;
  if (tagOf(value) === "RegExp") return 'Give a pattern as a string, in the syntax of Java, such as "(?i)^a+".';
  return (
    "Pass a Column, null, a boolean, a number, a 64-bit bigint, a string, a Date, a Uint8Array, or an array, Map or " +
    "object of these."
  );
}

/** `seen` counts the parts, since arrays that share them can stand for ever so many. */
function constantTerm(value: unknown, depth: number, seen: { parts: number }): Term {
  if (value instanceof TermHolder) return value.term;
  if (value === null || value === undefined) return literal(null, VOID);
  if (typeof value === "number") return numberTerm(value);
  if (typeof value === "string") return literal(value, STRING);
  if (typeof value === "boolean") return literal(value, BOOLEAN);
  if (typeof value === "bigint" && fitsLong(value)) return literal(toExact(value), BIGINT);
  if (isBytes(value)) return literal(new Uint8Array(value), BINARY);
  if (isDate(value) && !Number.isNaN(value.getTime())) {
    return literal(multiplyExact(value.getTime(), 1000), TIMESTAMP);
  }
  const callOn = (name: string, parts: readonly unknown[]): Term => {
    checkLimit("expressionSize", (seen.parts += parts.length));
    return { kind: "call", name, args: Array.from(parts, (part) => constantTerm(part, deeper(depth), seen)) };
  };
  if (isList(value)) return callOn("array", value);
  if (isMap(value)) return callOn("map", [...value].flat());
  if (isPlainObject(value)) return callOn("named_struct", Object.entries(value).flat());
  throw new MullionError(
    "UNSUPPORTED_LITERAL",
    `No literal can be made of ${describeValue(value)}. ${literalAdvice(value)}`,
  );
}

/** A Column's term, or a constant. A string is text. */
export function toLiteralTerm(value: unknown): Term {
  return constantTerm(value, 0, { parts: 0 });
}

/** A Column's term, the column that a string names, or a constant. */
export function toTerm(value: unknown): Term {
  return typeof value === "string" ? parseColumnName(value) : toLiteralTerm(value);
}

/** A Column's term, or the column that a string names. `argument` names the place, should it be neither. */
export function toColumnTerm(argument: string, value: unknown): Term {
  if (typeof value === "string" || value instanceof TermHolder) return toTerm(value);
  throw wrongArgument(argument, "a Column or a column's name", value);
}

export function aliased(child: Term, name: string): AliasTerm {
  return { kind: "alias", child, names: [name] };
}

export function castTerm(child: Term, type: DataType): CastTerm {
  return { kind: "cast", child, type, try: false };
}

export function tryCastTerm(child: Term, type: DataType): CastTerm {
  return { kind: "cast", child, type, try: true };
}

/** Sorts by `term`, in place of any direction that it has. */
export function sortedBy(term: Term, descending: boolean, nullsFirst = !descending): SortTerm {
  return { kind: "sort", child: term.kind === "sort" ? term.child : term, descending, nullsFirst };
}

/** A sort key: ascending with NULLs first, unless it has a direction. */
export function toSortTerm(argument: string, value: unknown): SortTerm {
  const term = toColumnTerm(argument, value);
  return term.kind === "sort" ? term : sortedBy(term, false);
}

/** The condition of `method`. A JavaScript boolean is the mark of `===` or `!` on a Column, so it is refused. */
export function toConditionTerm(method: string, value: unknown): Term {
  if (value instanceof TermHolder) return value.term;
  if (typeof value !== "boolean") {
    throw wrongArgument(`The condition of ${method}`, 'a Column, such as col("a").gt(1)', value);
  }
  throw new MullionError(
    "NOT_EXPECTED_TYPE",
    `The condition of ${method} is the JavaScript value ${value}, as ===, !== and ! give on a Column. ` +
      `Use eq, neq and not instead, or lit(${value}) for a constant.`,
  );
}

/** The parameters of a statement: a list for `?`, or an object or a Map for `:name`. */
export function toSqlArguments(args: unknown): SqlArguments {
  if (isList(args)) return args.map(toLiteralTerm);
  return new Map(entriesOf("The parameters of sql", args).map(([name, value]) => [String(name), toLiteralTerm(value)]));
}
