// The plans of `na.drop`, `na.fill` and `na.replace`.
import { MullionError } from "../../errors/mullion-error.js";
import { warn } from "../../errors/warn.js";
import type { Attribute } from "../../plan/expression.js";
import { callTerm, type FrameColumnTerm, type Term } from "../../plan/term.js";
import { type DataType, INT } from "../../types/data-type.js";
import { isFloating, isIntegral, isNumeric } from "../../types/type-families.js";
import {
  checkChoice,
  checkInteger,
  checkNames,
  entriesOf,
  isDictionary,
  isList,
  isPlainObject,
  namedOrPositional,
  numberedEntriesOf,
  wrongArgument,
} from "../arguments.js";
import { TermHolder } from "../column/term-holder.js";
import { isDate } from "../object-kinds.js";
import { aliased, castTerm, toLiteralTerm } from "../to-term.js";
import type { FrameCore, UntypedFrame } from "./core.js";
import { findOwnColumns, ownColumns, referencesTo } from "./own-columns.js";

type Frame = FrameCore<unknown>;
type Family = "number" | "string" | "boolean";

function familyOf(argument: string, value: unknown): Family {
  const family = typeof value === "bigint" ? "number" : typeof value;
  if (family === "number" || family === "string" || family === "boolean") return family;
  throw wrongArgument(argument, "a number, a string or a boolean", value);
}

const isOfFamily = (type: DataType, family: Family): boolean => (isNumeric(type) ? "number" : type.kind) === family;

/** A floating column with NaN as NULL, since both count as missing. */
function withoutNaN(term: Term, type: DataType): Term {
  return isFloating(type) ? callTerm("nanvl", term, castTerm(toLiteralTerm(null), type)) : term;
}

/** `value` as the column's type. Spark drops a fraction in silence; the column may be whole only by chance. */
function fitted(value: unknown, { name, type }: Attribute): Term {
  if (isIntegral(type) && Number.isFinite(value) && !Number.isInteger(value)) {
    warn(
      `Column "${name}" is ${type.simpleString()}, so ${String(value)} goes in as ${Math.trunc(value as number)}. To keep ` +
        `the fraction, make it double: by the schema argument of createDataFrame, or with cast("double").`,
    );
  }
  return castTerm(toLiteralTerm(value), type);
}

/** Undefined for all the columns, which is what an empty subset means too. */
function subsetNames(method: string, subset: unknown): string[] | undefined {
  const names = checkNames(`A name in the subset of ${method}`, subset ?? []);
  return names.length === 0 ? undefined : names;
}

/** The columns of the subset that hold values of `family`. `find` gives the columns of names. */
function subsetOf(
  frame: Frame,
  method: string,
  given: unknown,
  family: Family,
  find: typeof findOwnColumns,
): FrameColumnTerm[] {
  const { subset } = namedOrPositional(method, ["subset"], [given]);
  const names = subsetNames(method, subset);
  const columns = names ? find(frame, method, names).filter((column) => column !== undefined) : frame.columnTerms();
  return columns.filter(({ attribute }) => isOfFamily(attribute.type, family));
}

function withChanges(
  frame: Frame,
  changes: readonly (readonly [column: FrameColumnTerm, value: Term])[],
): UntypedFrame {
  const values = new Map(changes.map(([{ attribute }, value]) => [attribute.id, aliased(value, attribute.name)]));
  return frame.project(frame.columnTerms().map((term) => values.get(term.attribute.id) ?? term));
}

/** Adds terms up as a balanced tree, so that a frame of any width stays shallow. */
function total(terms: readonly Term[]): Term {
  if (terms.length <= 1) return terms.at(0) ?? toLiteralTerm(0);
  const middle = terms.length >> 1;
  return callTerm("+", total(terms.slice(0, middle)), total(terms.slice(middle)));
}

export function dropMissing(frame: Frame, args: readonly unknown[]): UntypedFrame {
  const { how = "any", thresh, subset } = namedOrPositional("dropna", ["how", "thresh", "subset"], args);
  const names = subsetNames("dropna", subset);
  const terms = names ? referencesTo(frame, "dropna", names) : frame.columnTerms();
  const { output } = frame.project(terms).relation.plan;
  const byRule = checkChoice("how in dropna", ["any", "all"], how) === "any" ? terms.length : 1;
  const needed = checkInteger("thresh in dropna", thresh ?? byRule);
  const present = terms.map((term, index) =>
    castTerm(callTerm("isnotnull", withoutNaN(term, output[index].type)), INT),
  );
  const condition = callTerm(">=", total(present), toLiteralTerm(needed));
  return frame.derive({ kind: "filter", input: frame.relation, condition });
}

function filled(column: FrameColumnTerm, value: unknown): [FrameColumnTerm, Term] {
  return [column, callTerm("coalesce", withoutNaN(column, column.attribute.type), fitted(value, column.attribute))];
}

export function fillMissing(frame: Frame, value: unknown, subset: unknown): UntypedFrame {
  if (isDictionary(value)) {
    const entries = entriesOf("The values of fillna", value);
    const columns = ownColumns(
      frame,
      "fillna",
      entries.map(([name]) => name),
    );
    const changes = entries.map(([, fill], index) => {
      if (!(isDate(fill) || fill instanceof TermHolder)) familyOf("A value of fillna", fill);
      return filled(columns[index], fill);
    });
    return withChanges(frame, changes);
  }
  const family = familyOf("The value of fillna", value);
  const columns = subsetOf(frame, "fillna", subset, family, findOwnColumns);
  return withChanges(
    frame,
    columns.map((column) => filled(column, value)),
  );
}

function replacementPairs(old: unknown, value: unknown): [old: unknown, replacement: unknown][] {
  if (isDictionary(old)) {
    const pairs = entriesOf("The replacements", old);
    return pairs.some(([, to]) => typeof to === "number") ? numberedEntriesOf("The replacements", old) : pairs;
  }
  if (value === undefined) {
    throw new MullionError("ARGUMENT_REQUIRED", "replace needs a new value, unless it is given an object or a Map.");
  }
  const olds = isList(old) ? old : [old];
  if (isList(value) && value.length !== olds.length) {
    throw new MullionError(
      "LENGTH_SHOULD_BE_THE_SAME",
      `replace has ${olds.length} old values and ${value.length} new.`,
    );
  }
  return olds.map((each, index) => [each, isList(value) ? value[index] : value]);
}

export function replaceValues(frame: Frame, old: unknown, value: unknown, subset: unknown): UntypedFrame {
  const pairs = replacementPairs(old, value);
  const given = pairs.flatMap(([from, to]) => (to === null ? [from] : [from, to]));
  const families = [...new Set(given.map((each) => familyOf("A value of replace", each)))];
  if (families.length > 1) {
    throw new MullionError(
      "MIXED_TYPE_REPLACEMENT",
      `replace is given a ${families[0]} and a ${families[1]}. Use one type at a time.`,
    );
  }
  // With an object of replacements there is no new value, so the options may stand in its place.
  const candidates = subsetOf(frame, "replace", isPlainObject(value) ? value : subset, families[0], ownColumns);
  const changes = candidates.map((column): [FrameColumnTerm, Term] => {
    // Of two replacements for one value, the later holds.
    const branches = pairs
      .toReversed()
      .flatMap(([from, to]) => [callTerm("=", column, toLiteralTerm(from)), fitted(to, column.attribute)]);
    return [column, { kind: "call", name: "when", args: [...branches, column] }];
  });
  return withChanges(frame, changes);
}
