// Windows by their definitions, one row and one frame at a time. It shares no code with the engine that it checks.

export type Cell = unknown;

export interface Key {
  readonly values: readonly Cell[];
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** Offsets count forward; 0 is the current row, and an infinite one is unbounded. */
export interface NaiveFrame {
  readonly unit: "rows" | "range";
  readonly start: number;
  readonly end: number;
}

/** What a function may know of one row. Rows are numbered by their place in the input. */
export interface Place {
  readonly row: number;
  /** The row's partition, in order, and its position there. */
  readonly partition: readonly number[];
  readonly position: number;
  readonly compare: (left: number, right: number) => number;
  frame(): number[];
}

/** Uniform in [0, 1), to all 53 bits. */
export function seededRandom(seed: number) {
  let state = seed;
  const next = () => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (bits ^ (bits >>> 15)) >>> 0;
  };
  return () => (next() + (next() >>> 11) / 2 ** 21) / 2 ** 32;
}

function compareCodePoints(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left.codePointAt(index) === right.codePointAt(index)) index++;
  return Math.sign((left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1));
}

/** Spark's ascending order: NULL first, NaN last, strings by code point. */
export function compareCells(left: Cell, right: Cell): number {
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  if (typeof left === "string") return compareCodePoints(left, right as string);
  if (Array.isArray(left) && Array.isArray(right)) {
    const orders = left.slice(0, right.length).map((element, index) => compareCells(element, right[index]));
    return orders.find((order) => order !== 0) ?? left.length - right.length;
  }
  if (Number.isNaN(left) || Number.isNaN(right)) return Number(Number.isNaN(left)) - Number(Number.isNaN(right));
  return Number((left as number) > (right as number)) - Number((left as number) < (right as number));
}

function compareDirected(left: Cell, right: Cell, { descending, nullsFirst }: Key): number {
  const isReversed = left === null || right === null ? !nullsFirst : descending;
  return isReversed ? compareCells(right, left) : compareCells(left, right);
}

export function compareByKeys(keys: readonly Key[]) {
  return (left: number, right: number) => {
    for (const key of keys) {
      const order = compareDirected(key.values[left], key.values[right], key);
      if (order !== 0) return order;
    }
    return 0;
  };
}

function frameOf({ unit, start, end }: NaiveFrame, orderBy: readonly Key[], partition: number[], position: number) {
  if (unit === "rows") return partition.slice(Math.max(position + start, 0), Math.max(position + end + 1, 0));
  const row = partition[position];
  const compareToBound = (other: number, offset: number) => {
    if (!Number.isFinite(offset)) return -offset;
    if (offset === 0) return compareByKeys(orderBy)(other, row);
    const [key] = orderBy;
    const own = key.values[row] as number | null;
    return compareDirected(key.values[other], own === null ? null : own + (key.descending ? -offset : offset), key);
  };
  return partition.filter((other) => compareToBound(other, start) >= 0 && compareToBound(other, end) <= 0);
}

/** Every row's place, in the order in which a window gives the rows. */
export function placesOf(partitionKeys: readonly Cell[], orderBy: readonly Key[], frame: NaiveFrame): Place[] {
  const compare = compareByKeys(orderBy);
  const partitions = new Map<Cell, number[]>();
  for (const key of partitionKeys.toSorted(compareCells)) partitions.set(key, []);
  partitionKeys.forEach((key, row) => partitions.get(key)?.push(row));
  return [...partitions.values()].flatMap((partition) =>
    partition.sort(compare).map((row, position) => ({
      row,
      partition,
      position,
      compare,
      frame: () => frameOf(frame, orderBy, partition, position),
    })),
  );
}

const rank = ({ row, partition, compare }: Place) => 1 + partition.filter((other) => compare(other, row) < 0).length;

export const naiveRankings: Record<string, (place: Place) => number> = {
  "row_number()": ({ position }) => position + 1,
  "rank()": rank,
  "dense_rank()": ({ partition, position, compare }) =>
    partition.filter((row, i) => i === 0 || (i <= position && compare(partition[i - 1], row) !== 0)).length,
  "percent_rank()": (place) => (place.partition.length === 1 ? 0 : (rank(place) - 1) / (place.partition.length - 1)),
  "cume_dist()": ({ row, partition, compare }) =>
    partition.filter((other) => compare(other, row) <= 0).length / partition.length,
  // Dealing the rows round like cards gives each bucket its size.
  "ntile(7)": ({ partition, position }) => partition.map((_, i) => (i % 7) + 1).sort()[position],
};

/** `lead` by `offset` rows, or `lag` if it is negative. Undefined where there is no such row. */
export function naiveShift(
  values: readonly Cell[],
  { row, partition, position }: Place,
  offset: number,
  ignoreNulls: boolean,
) {
  if (offset === 0) return values[row];
  const onward = offset > 0 ? partition.slice(position + 1) : partition.slice(0, position).reverse();
  return onward.map((other) => values[other]).filter((value) => !ignoreNulls || value !== null)[Math.abs(offset) - 1];
}

const present = (cells: Cell[]) => cells.filter((cell) => cell !== null) as number[];
const total = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0);
const mean = (numbers: number[]) => total(numbers) / numbers.length;
const ofPresent = (compute: (numbers: number[]) => Cell) => (cells: Cell[]) =>
  present(cells).length === 0 ? null : compute(present(cells));

function squaredDistances(numbers: number[]) {
  const centre = mean(numbers);
  return total(numbers.map((number) => (number - centre) ** 2));
}

function percentile(numbers: number[], fraction: number) {
  const sorted = numbers.toSorted(compareCells);
  const place = (sorted.length - 1) * fraction;
  const [low, high] = [Math.floor(place), Math.ceil(place)];
  return compareCells(sorted[low], sorted[high]) === 0
    ? sorted[low]
    : sorted[low] + (place - low) * (sorted[high] - sorted[low]);
}

/** Functions of the values in a frame, by their SQL, in which `#` stands for the column. These take any type. */
export const naivePicks: Record<string, (cells: Cell[]) => Cell> = {
  "count(#)": (cells) => present(cells).length,
  "count_if(# is null)": (cells) => cells.length - present(cells).length,
  "min(#)": ofPresent((values) => values.toSorted(compareCells)[0]),
  "max(#)": ofPresent((values) => values.toSorted(compareCells).at(-1)),
  "max_by(#, #)": ofPresent((values) => values.toSorted(compareCells).at(-1)),
  "first(#)": (cells) => cells.at(0) ?? null,
  "last(#)": (cells) => cells.at(-1) ?? null,
  "first(#, true)": (cells) => present(cells).at(0) ?? null,
  "last(#, true)": (cells) => present(cells).at(-1) ?? null,
  "bool_or(# is null)": (cells) => (cells.length === 0 ? null : cells.includes(null)),
  "collect_list(#)": present,
};

export const naiveArithmetic: Record<string, (cells: Cell[]) => Cell> = {
  "sum(#)": ofPresent(total),
  "avg(#)": ofPresent(mean),
  "var_pop(#)": ofPresent((numbers) => squaredDistances(numbers) / numbers.length),
  "stddev(#)": ofPresent((numbers) =>
    numbers.length < 2 ? null : Math.sqrt(squaredDistances(numbers) / (numbers.length - 1)),
  ),
  "regr_sxx(#, #)": ofPresent(squaredDistances),
  "percentile(#, 0.3)": ofPresent((numbers) => percentile(numbers, 0.3)),
  "percentile(#, array(0, 0.5))": ofPresent((numbers) => [percentile(numbers, 0), percentile(numbers, 0.5)]),
};
