// The objects that rows are written into. Making them is most of the cost of `collect`.
import { MullionError } from "../../errors/mullion-error.js";

export type BlankRow = Record<string | number, unknown>;

/** As many properties as V8 keeps inside an object that an empty constructor made. */
const INLINE_PROPERTIES = 10;
/** Fewer rows than this are not worth a layout of their own. */
const MANY_ROWS = 2048;

export function firstDuplicate(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

/** An object with these keys. Its copies share one layout, and hold even `__proto__` as a plain property. */
export function objectTemplate(names: readonly string[]): Readonly<BlankRow> {
  const duplicate = firstDuplicate(names);
  if (duplicate === undefined) return Object.fromEntries(names.map((name) => [name, null]));
  throw new MullionError(
    "COLUMN_ALREADY_EXISTS",
    `Two columns or fields are named "${duplicate}", and an object holds only one. ` +
      "Rename or drop one, or collect with { arrays: true }.",
  );
}

/** Its instances are plain objects, but each is one block of memory, where a copy of a template is two. */
function plainConstructor(): new () => BlankRow {
  const Row = function (): void {
    // The properties are set afterwards, a column at a time.
  };
  Row.prototype = Object.prototype;
  return Row as unknown as new () => BlankRow;
}

/** Gives the maker of objects for a batch of some length. All of `names` must then be set on each, in order. */
export function blankObjects(names: readonly string[]): (batchLength: number) => () => BlankRow {
  const template = objectTemplate(names);
  const isSimple = names.length <= INLINE_PROPERTIES && !names.some((name) => name in Object.prototype);
  let Row: (new () => BlankRow) | undefined;
  return (batchLength) => {
    if (!isSimple || batchLength < MANY_ROWS) return () => ({ ...template });
    const Made = (Row ??= plainConstructor());
    return () => new Made();
  };
}
