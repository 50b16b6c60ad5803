// From the arguments of `select` and its kin to terms.
import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { type AliasTerm, type FrameColumnTerm, nameTerm, type SortTerm, type Term } from "../../plan/term.js";
import {
  checkBoolean,
  checkInteger,
  checkOptions,
  checkString,
  entriesOf,
  flatten,
  isList,
  isPlainObject,
} from "../arguments.js";
import { sortedBy, toColumnTerm, toLiteralTerm } from "../to-term.js";
import type { FrameCore } from "./core.js";

export function aliased(child: Term, name: string): AliasTerm {
  return { kind: "alias", child, names: [name] };
}

/** The entries of `{ name: column }`. A value that is no Column is a constant. */
export function namedTerms(method: string, columns: unknown): [name: string, value: Term][] {
  return entriesOf(`The argument of ${method}`, columns).map(([name, value]) => [
    checkString(`A name in ${method}`, name),
    toLiteralTerm(value),
  ]);
}

export function selectionTerms(method: string, items: readonly unknown[]): Term[] {
  return flatten(items).flatMap((item) =>
    isPlainObject(item)
      ? namedTerms(method, item).map(([name, value]) => aliased(value, name))
      : [toColumnTerm(`An argument of ${method}`, item)],
  );
}

function columnAt(frame: FrameCore<unknown>, method: string, position: number): Term {
  const attribute = frame.relation.plan.output.at(checkInteger(`A position in ${method}`, position) - 1);
  if (position >= 1 && attribute !== undefined) return { kind: "frameColumn", attribute, owner: frame.relation };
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
  if (keys.length === 0) throw new MullionError("CANNOT_BE_EMPTY", "orderBy needs at least one column to sort by.");
  const descending = descendingFlags(options, keys.length);
  return keys.map((key, index) => {
    if (typeof key === "number" && key < 0) return sortedBy(keyTerm(frame, "orderBy", -key), true);
    const term = keyTerm(frame, "orderBy", key);
    return term.kind === "sort" && !descending[index] ? term : sortedBy(term, descending[index]);
  });
}

/** Terms for Columns and names. A name is first tried whole, dots and all. */
export function referencesTo(frame: FrameCore<unknown>, method: string, columns: readonly unknown[]): Term[] {
  const names = new Set<unknown>(frame.columns);
  return columns.map((column) => {
    const term = names.has(column) ? nameTerm(column as string) : toColumnTerm(`A column in ${method}`, column);
    return term.kind === "star" ? nameTerm(...term.qualifier, "*") : term;
  });
}

/** The column of `frame` that each name or Column stands for, or undefined for a nested field or an expression. */
export function findOwnColumns(
  frame: FrameCore<unknown>,
  method: string,
  columns: readonly unknown[],
): (FrameColumnTerm | undefined)[] {
  const own = new Map(frame.columnTerms().map((term) => [term.attribute.id, term]));
  return frame.project(referencesTo(frame, method, columns)).relation.plan.output.map(({ id }) => own.get(id));
}

export function ownColumns(frame: FrameCore<unknown>, method: string, columns: readonly unknown[]): FrameColumnTerm[] {
  const found = findOwnColumns(frame, method, columns);
  if (found.every((column) => column !== undefined)) return found;
  throw unsupported(`A nested field or an expression in ${method}`, "Give it a column of its own with withColumn.");
}

/** All the columns, under the new names of the `[new, old]` pairs. */
export function renamedColumns(frame: FrameCore<unknown>, pairs: readonly (readonly [unknown, unknown])[]): Term[] {
  const columns = ownColumns(
    frame,
    "rename",
    pairs.map(([, old]) => old),
  );
  const names = new Map(columns.map(({ attribute }, index) => [attribute.id, pairs[index][0]]));
  return frame.columnTerms().map((term) => {
    const name = names.get(term.attribute.id);
    return name === undefined ? term : aliased(term, checkString("A name in rename", name));
  });
}
