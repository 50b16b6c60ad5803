// Tells a title, a header and rows of data apart, in the first rows of a file.
import { DAY_FIRST, MONTH_FIRST } from "./dates.js";
import { MissingValues } from "./missing.js";
import { DECIMAL_COMMA, DECIMAL_POINT } from "./numbers.js";
import { BOOLEAN_WORDS, type Spelling } from "./spelling.js";

/** A row that is not empty. */
export interface SampleRow {
  /** Without the empty ones at its end. */
  readonly cells: readonly string[];
  /** How many cells it has in all. */
  readonly width: number;
  readonly offset: number;
  readonly followsEmptyRow: boolean;
}

type CellKind = Spelling["kind"] | "text" | "missing";

const SPELLINGS = [DECIMAL_POINT, DECIMAL_COMMA, DAY_FIRST, MONTH_FIRST];
const USUAL_MISSING = new MissingValues(undefined);
const YEAR = /^(19|20)\d\d$/;
const LONGEST_TITLE = 30;
/** How many rows show what a column holds. */
const TELLING_ROWS = 20;

export function kindOf(cell = ""): CellKind {
  if (USUAL_MISSING.isAmongValues(cell)) return "missing";
  // A single letter is as likely a name.
  if (cell.length > 1 && BOOLEAN_WORDS.normalize(cell) !== undefined) return "boolean";
  return /^\d+$/.test(cell) ? "number" : (SPELLINGS.find((way) => way.normalize(cell) !== undefined)?.kind ?? "text");
}

/** For each cell of the first row: 1 if it is unlike the values below it, -1 if it is one of them, and 0 if neither. */
function headerVotes([first, ...others]: readonly SampleRow[]): number[] {
  return first.cells.map((cell, column) => {
    const below = others.slice(0, TELLING_ROWS).map((row) => row.cells[column]);
    const kinds = below.map(kindOf).filter((kind) => kind !== "missing");
    const own = kindOf(cell);
    if (own === "missing" || kinds.length === 0) return own === "number" || own === "date" ? -1 : 0;
    if (2 * kinds.filter((kind) => kind === "text").length > kinds.length) return 0;
    const isYearOverValues = YEAR.test(cell) && column > 0 && !below.some((value) => YEAR.test(value));
    return !kinds.includes(own) || own === "text" || isYearOverValues ? 1 : -1;
  });
}

/** The first row is a header unless it shows itself to be data. */
export function startsWithHeader(rows: readonly SampleRow[]): boolean {
  const votes = headerVotes(rows);
  return votes.includes(1) || !votes.includes(-1);
}

function filledCount({ cells }: SampleRow): number {
  return cells.filter((cell) => cell !== "").length;
}

/** The rows at the top that are narrower than the table, if something sets them off from it. */
function narrowTitleLength(rows: readonly SampleRow[]): number {
  const extents = rows.slice(rows.length >> 1).map((row) => row.cells.length);
  const usual = extents.sort((a, b) => a - b)[extents.length >> 1];
  const widest = extents[extents.length - 1];
  const length = rows.findIndex((row) => row.cells.length >= usual && (filledCount(row) > 1 || widest < 3));
  if (length < 1 || length > LONGEST_TITLE) return 0;
  const [title, table] = [rows.slice(0, length), rows.slice(length)];
  const fullRows = table.filter((row) => row.width >= table[0].cells.length).length;
  if (2 * fullRows <= table.length) return 0;
  const isSparse = title.every((row) => 2 * filledCount(row) <= table[0].cells.length);
  const isHeaded = table.length > 1 && (isSparse ? startsWithHeader(table) : headerVotes(table).includes(1));
  // A header whose last cells are empty is as wide as its rows, and stands over values.
  const isOwnHeader = title[0].width === table[0].width && !isSparse && !isHeaded;
  return isHeaded || (table[0].followsEmptyRow && !isOwnHeader) ? length : 0;
}

/** The rows above an empty one, if plain names over values come after it. */
function spacedTitleLength(rows: readonly SampleRow[]): number {
  const length = rows.findIndex((row, index) => index > 0 && row.followsEmptyRow);
  const table = rows.slice(length);
  if (length < 1 || length > LONGEST_TITLE || table.length < 2 || table[1].followsEmptyRow) return 0;
  const areNames = table[0].cells.every((cell) => kindOf(cell) === "text");
  // Rows with the same kinds of values above the empty one are data, and must not be lost.
  const kindsOf = ({ cells }: SampleRow): string => cells.map(kindOf).join();
  const followsData = rows.slice(0, length).some((row) => kindsOf(row) === kindsOf(table[1]));
  return areNames && !followsData && headerVotes(table).includes(1) ? length : 0;
}

/** How many rows stand above the table. */
export function titleLength(rows: readonly SampleRow[]): number {
  return narrowTitleLength(rows) || spacedTitleLength(rows);
}
