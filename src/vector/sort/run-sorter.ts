import type { NumberVector } from "../vector.js";
import { type Direction, type Ordering, runEnd, type SortColumn } from "./ordering.js";
import { RadixSorter } from "./radix-sorter.js";
import { sortKeysOf } from "./sort-keys.js";

// No double stands for NULL or NaN in an order, so a run that has them is first split into these bands.
const LEADING_NULLS = 0;
const LEADING_NANS = 1;
const NUMBERS = 2;
const TRAILING_NANS = 3;
const TRAILING_NULLS = 4;
const BAND_COUNT = 5;

/** Sorts the runs of orderings by some columns. One sorter serves many slices of the same rows. */
export class RunSorter {
  private readonly sortKeys: (NumberVector | undefined)[] = [];
  private radix: RadixSorter | undefined;

  constructor(private readonly columns: readonly SortColumn[]) {}

  /** Changes the ordering in place. A column is read only for rows that tie on those before it. */
  refine(ordering: Ordering): void {
    const { rows, runStarts } = ordering;
    this.columns.forEach((column, index) => {
      if (column.vector.kind === "constant" || !runStarts.includes(0)) return;
      if (this.radix === undefined || this.radix.capacity < rows.length) this.radix = new RadixSorter(rows.length);
      const keys = (this.sortKeys[index] ??= sortKeysOf(column.vector, column.type));
      const banded = gatherKeys(this.radix, ordering, keys, column);
      sortRuns(this.radix, ordering, banded);
    });
  }
}

/** Loads the sorter with the key and band of each tied row. True if any is NULL or NaN. */
function gatherKeys(
  { keys, digits }: RadixSorter,
  { rows, runStarts }: Ordering,
  { values, nulls }: NumberVector,
  { descending, nullsFirst }: Direction,
): boolean {
  const sign = descending ? -1 : 1;
  const last = rows.length - 1;
  let hasNaN = false;
  for (let i = 0; i <= last; i++) {
    const isAlone = runStarts[i] === 1 && (i === last || runStarts[i + 1] === 1);
    const key = isAlone ? 0 : sign * values[rows[i]] + 0; // adding zero turns -0 into 0
    keys[i] = key;
    if (key !== key) hasNaN = true;
  }
  if (!hasNaN && nulls === undefined) return false;

  const nanBand = descending ? LEADING_NANS : TRAILING_NANS;
  const nullBand = nullsFirst ? LEADING_NULLS : TRAILING_NULLS;
  for (let i = 0; i <= last; i++) {
    const band = keys[i] === keys[i] ? NUMBERS : nanBand;
    digits[i] = nulls === undefined ? band : band + nulls[rows[i]] * (nullBand - band);
  }
  return true;
}

function sortRuns(radix: RadixSorter, ordering: Ordering, banded: boolean): void {
  const { rows, runStarts } = ordering;
  const bandEnds = radix.bucketEnds;
  for (let start = 0, end; start < rows.length; start = end) {
    end = runEnd(runStarts, start);
    if (end - start === 1) continue;
    if (banded) {
      radix.distribute(rows, start, end, BAND_COUNT);
      for (let band = 0; band < BAND_COUNT; band++) if (bandEnds[band] < end) runStarts[bandEnds[band]] = 1;
      radix.sort(ordering, bandEnds[NUMBERS - 1], bandEnds[NUMBERS]);
    } else {
      radix.sort(ordering, start, end);
    }
  }
}
