// Finds the columns of a frame that a caller names, for the methods that change them in place.
import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { type FrameColumnTerm, nameTerm, type Term } from "../../plan/term.js";
import { checkString, describeValue } from "../arguments.js";
import { aliased, toColumnTerm } from "../to-term.js";
import type { FrameCore } from "./core.js";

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

type Renaming = readonly [newName: unknown, old: unknown];

/** PySpark's `withColumnsRenamed` goes from old to new, so a pair the wrong way round is a likely slip. */
function columnsToRename(frame: FrameCore<unknown>, pairs: readonly Renaming[]): FrameColumnTerm[] {
  const olds = pairs.map(([, old]) => old);
  try {
    return ownColumns(frame, "rename", olds);
  } catch (cause) {
    const names = new Set<unknown>(frame.columns);
    const reversed = pairs.find(([name, old]) => names.has(name) && typeof old === "string" && !names.has(old));
    if (!(reversed && cause instanceof MullionError && cause.condition === "UNRESOLVED_COLUMN")) throw cause;
    const [present, absent] = reversed.map(describeValue);
    const message = `There is a column ${present}, but no ${absent}. rename takes { new: "old" }, in that order.`;
    throw new MullionError(cause.condition, message, { cause });
  }
}

/** All the columns, under the new names of the `[new, old]` pairs. */
export function renamedColumns(frame: FrameCore<unknown>, pairs: readonly Renaming[]): Term[] {
  const columns = columnsToRename(frame, pairs);
  const names = new Map(columns.map(({ attribute }, index) => [attribute.id, pairs[index][0]]));
  return frame.columnTerms().map((term) => {
    const name = names.get(term.attribute.id);
    return name === undefined ? term : aliased(term, checkString("A name in rename", name));
  });
}
