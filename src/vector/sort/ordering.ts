import { allRows } from "../select.js";
import type { DictionaryVector, NumberVector, Vector } from "../vector.js";

export interface Direction {
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface SortColumn extends Direction {
  /** Numbers that order as the column's values do. They are made when first asked for. */
  keys(): NumberVector;
  /** The column itself, if it is held as codes, by which its rows can be counted without keys. */
  readonly coded?: DictionaryVector;
}

/** The column with its keys rearranged, when they are first asked for. */
export function withKeys(column: SortColumn, rearrange: (keys: NumberVector) => Vector): SortColumn {
  let keys: Vector | undefined;
  const { descending, nullsFirst } = column;
  return { descending, nullsFirst, keys: () => (keys ??= rearrange(column.keys())) as NumberVector };
}

/** Rows in the order of the keys seen so far. Rows that tie on them all form a run, which the next key may sort. */
export interface Ordering {
  readonly rows: Int32Array;
  /** 1 at each position that starts a run. */
  readonly runStarts: Uint8Array;
}

/** All the rows as they stand, in one run. */
export function inputOrdering(length: number): Ordering {
  return { rows: allRows(length), runStarts: new Uint8Array(length).fill(1, 0, 1) };
}

/** Where the run that holds `position` ends. */
export function runEnd(runStarts: Uint8Array, position: number): number {
  // Most runs are short or very long: a call of indexOf pays only on the long ones.
  const nearby = Math.min(position + 32, runStarts.length);
  for (let end = position + 1; end < nearby; end++) if (runStarts[end] === 1) return end;
  const end = runStarts.indexOf(1, nearby);
  return end === -1 ? runStarts.length : end;
}

/** The first position of each run, then the number of rows. */
export function runBounds(runStarts: Uint8Array): Int32Array {
  const bounds = [0];
  for (let start = 0; start < runStarts.length;) bounds.push((start = runEnd(runStarts, start)));
  return new Int32Array(bounds);
}

/** Where the first piece of the runs from `start` up to `end` ends: it has at most `size` rows, or one run. */
export function pieceEnd(runStarts: Uint8Array, start: number, end: number, size: number): number {
  if (end - start <= size) return end;
  const lastStart = runStarts.lastIndexOf(1, start + size);
  return lastStart > start ? lastStart : runEnd(runStarts, start + size);
}

/** Cuts between runs, into pieces of at most `size` rows, or of one run. */
export function* piecesOf({ rows, runStarts }: Ordering, size: number): Iterable<Ordering> {
  for (let start = 0, end; start < rows.length; start = end) {
    end = pieceEnd(runStarts, start, rows.length, size);
    yield { rows: rows.subarray(start, end), runStarts: runStarts.subarray(start, end) };
  }
}
