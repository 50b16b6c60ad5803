import type { DataType } from "../../types/data-type.js";
import type { NumberVector, Vector } from "../vector.js";
import { type Direction, inputOrdering, type SortColumn } from "./ordering.js";
import { RunSorter } from "./run-sorter.js";
import { sortKeysOf } from "./sort-keys.js";

export interface VectorToSort extends Direction {
  readonly vector: Vector;
  readonly type: DataType;
}

export function sortColumnOf({ vector, type, descending, nullsFirst }: VectorToSort): SortColumn {
  let keys: NumberVector | undefined;
  const coded = vector.kind === "dictionary" ? vector : undefined;
  return { descending, nullsFirst, coded, keys: () => (keys ??= sortKeysOf(vector, type)) };
}

/** The rows in the vectors' order. Stable. */
export function sortRows(vectors: readonly VectorToSort[], length: number): Int32Array {
  const ordering = inputOrdering(length);
  new RunSorter(vectors.map(sortColumnOf)).refine(ordering);
  return ordering.rows;
}
