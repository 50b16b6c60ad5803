// The objects and arrays that hold rows. Making them is most of the cost of `collect`.
import { MullionError } from "../../errors/mullion-error.js";

type Row = Record<string, unknown>;
type Columns = readonly ArrayLike<unknown>[];
type MakeRows = (columns: Columns, length: number) => unknown[];

/** As many properties as V8 keeps inside an object that an empty constructor made. */
const INLINE_PROPERTIES = 10;
/** Fewer rows than this are not worth a layout of their own. */
const MANY_ROWS = 2048;

export function firstDuplicate(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

/** An object with these keys. Its copies share one layout, and hold even `__proto__` as a plain property. */
export function objectTemplate(names: readonly string[]): Readonly<Row> {
  const duplicate = firstDuplicate(names);
  if (duplicate === undefined) return Object.fromEntries(names.map((name) => [name, null]));
  throw new MullionError(
    "COLUMN_ALREADY_EXISTS",
    `Two columns or fields are named "${duplicate}", and an object holds only one. ` +
      "Rename or drop one, or collect with { arrays: true }.",
  );
}

/** Its instances are plain objects, but each is one block of memory, where a copy of a template is two. */
function plainConstructor(): new () => Row {
  const Blank = function (): void {
    // The properties are set afterwards.
  };
  Blank.prototype = Object.prototype;
  return Blank as unknown as new () => Row;
}

/** V8 stores fastest where a statement always meets the same key, so each place in a row has a statement of its own. */
function makeNarrowObjects(Blank: new () => Row, names: readonly string[], columns: Columns, length: number): Row[] {
  const rows = new Array<Row>(length);
  const width = names.length;
  for (let i = 0; i < length; i++) {
    const row = (rows[i] = new Blank());
    if (width > 0) row[names[0]] = columns[0][i];
    if (width > 1) row[names[1]] = columns[1][i];
    if (width > 2) row[names[2]] = columns[2][i];
    if (width > 3) row[names[3]] = columns[3][i];
    if (width > 4) row[names[4]] = columns[4][i];
    if (width > 5) row[names[5]] = columns[5][i];
    if (width > 6) row[names[6]] = columns[6][i];
    if (width > 7) row[names[7]] = columns[7][i];
    if (width > 8) row[names[8]] = columns[8][i];
    if (width > 9) row[names[9]] = columns[9][i];
  }
  return rows;
}

function copyTemplate(template: Readonly<Row>, names: readonly string[], columns: Columns, length: number): Row[] {
  const rows = new Array<Row>(length);
  for (let i = 0; i < length; i++) rows[i] = { ...template };
  names.forEach((name, position) => {
    const column = columns[position];
    for (let i = 0; i < length; i++) rows[i][name] = column[i];
  });
  return rows;
}

/** Checks the names at once, and gives the maker of objects for a batch of some length. */
export function objectMaker(names: readonly string[]): (batchLength: number) => MakeRows {
  const template = objectTemplate(names);
  const isNarrow = names.length <= INLINE_PROPERTIES && !names.some((name) => name in Object.prototype);
  let Blank: (new () => Row) | undefined;
  return (batchLength) =>
    isNarrow && batchLength >= MANY_ROWS
      ? (columns, length) => makeNarrowObjects((Blank ??= plainConstructor()), names, columns, length)
      : (columns, length) => copyTemplate(template, names, columns, length);
}

export function makeArrays(columns: Columns, length: number): unknown[][] {
  const rows = new Array<unknown[]>(length);
  for (let i = 0; i < length; i++) {
    const row = (rows[i] = new Array<unknown>(columns.length));
    for (let position = 0; position < row.length; position++) row[position] = columns[position][i];
  }
  return rows;
}
