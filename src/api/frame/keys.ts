// From the keys of `orderBy` and `groupBy` to terms.
import { MullionError } from "../../errors/mullion-error.js";
import type { SortTerm, Term } from "../../plan/term.js";
import { checkBoolean, checkInteger, checkOptions, flatten, isList, isPlainObject } from "../arguments.js";
import { sortedBy, toColumnTerm } from "../to-term.js";
import type { FrameCore } from "./core.js";

function columnAt(frame: FrameCore<unknown>, method: string, position: number): Term {
  const column = frame.columnTerms().at(checkInteger(`A position in ${method}`, position) - 1);
  if (position >= 1 && column !== undefined) return column;
  throw new MullionError(
    position >= 1 ? "INDEX_OUT_OF_RANGE" : method === "orderBy" ? "ZERO_INDEX" : "INDEX_NOT_POSITIVE",
    `${method} counts the columns from 1 to ${frame.ncol()}, so there is none at ${position}.`,
  );
}

/** A Column, a name, or a position that counts from 1. */
export function keyTerm(frame: FrameCore<unknown>, method: string, key: unknown): Term {
  return typeof key === "number" ? columnAt(frame, method, key) : toColumnTerm(`A key of ${method}`, key);
}

/** Which keys the options turn downward: PySpark's `ascending`, or SparkR's `decreasing`. */
function descendingFlags(options: unknown, count: number): boolean[] {
  const { ascending, decreasing } = checkOptions("orderBy", ["ascending", "decreasing"], options);
  const given = ascending ?? decreasing ?? false;
  const flags = isList(given) ? given : new Array<unknown>(count).fill(given);
  if (flags.length !== count) {
    throw new MullionError("LENGTH_SHOULD_BE_THE_SAME", `orderBy has ${count} keys and ${flags.length} directions.`);
  }
  const isSet = (flag: unknown): boolean =>
    typeof flag === "number" ? flag !== 0 : checkBoolean("A direction in orderBy", flag);
  return flags.map((flag) => isSet(flag) === (ascending === undefined));
}

/** The keys of `orderBy`, which may end in an object of options. A negative position sorts downward. */
export function sortTerms(frame: FrameCore<unknown>, args: readonly unknown[]): SortTerm[] {
  const options = isPlainObject(args.at(-1)) ? args.at(-1) : undefined;
  const keys = flatten(options === undefined ? args : args.slice(0, -1));
  if (keys.length === 0)
    throw new MullionError("CANNOT_BE_EMPTY", 'orderBy needs a column to sort by, such as "a" or desc("a").');
  const descending = descendingFlags(options, keys.length);
  return keys.map((key, index) => {
    if (typeof key === "number" && key < 0) return sortedBy(keyTerm(frame, "orderBy", -key), true);
    const term = keyTerm(frame, "orderBy", key);
    return term.kind === "sort" && !descending[index] ? term : sortedBy(term, descending[index]);
  });
}
