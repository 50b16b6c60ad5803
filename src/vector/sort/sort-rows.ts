import { countingSort } from "./counting-sort.js";
import { inputOrdering, type Ordering, type SortColumn } from "./ordering.js";
import { RunSorter } from "./run-sorter.js";

/** The rows in the columns' order, ties in input order, and where each run of ties starts. */
export function orderRows(columns: readonly SortColumn[], length: number): Ordering {
  const counted = columns.length > 0 ? countingSort(columns[0]) : undefined;
  const ordering = counted ?? inputOrdering(length);
  new RunSorter(counted === undefined ? columns : columns.slice(1)).refine(ordering);
  return ordering;
}

/** The rows in the columns' order. Stable. */
export function sortRows(columns: readonly SortColumn[], length: number): Int32Array {
  return orderRows(columns, length).rows;
}
