// A sort with a limit. Any `limit` rows show a cutoff that no winner can come after, so most rows cost one comparison.
import type { SortKey } from "../plan/expression.js";
import type { Sort } from "../plan/plan.js";
import { comparatorOf } from "../types/ordering.js";
import type { Value } from "../types/value.js";
import { Batch } from "../vector/batch.js";
import { valuesOf } from "../vector/build.js";
import { concatBatches } from "../vector/concat.js";
import { Footprint } from "../vector/footprint.js";
import { allRows, takeIntegers } from "../vector/select.js";
import { sortRows } from "../vector/sort/sort-rows.js";
import { BoxedVector, type DictionaryVector, type NullMask, type NumberVector, type Vector } from "../vector/vector.js";
import { compileColumns, typesOf } from "./batches.js";
import { runLimit } from "./limit.js";

/** With this many candidates for each place, a sample of them is worth sorting for a closer cutoff. */
const CANDIDATES_PER_PLACE = 16;

interface Cutoff {
  readonly keys: readonly Value[];
  /** Its row in the batch at hand, or -1 if it came before. Of rows that tie, the earlier wins. */
  readonly row: number;
}

type Order = (left: Value, right: Value) => number;

function orderOf({ expression, descending, nullsFirst }: SortKey): Order {
  const compare = comparatorOf(expression.type);
  return (left, right) => {
    if (left === null || right === null) return (+(left === null) - +(right === null)) * (nullsFirst ? -1 : 1);
    return descending ? compare(right, left) : compare(left, right);
  };
}

/** Lists the rows whose value times `sign` is not above `bound`, and those that are marked. Gives their number. */
function listUpTo(rows: Int32Array, values: Float64Array, sign: number, bound: number, marked: NullMask): number {
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    if (!(sign * values[row] > bound) || (marked !== undefined && marked[row] === 1)) rows[count++] = row;
  }
  return count;
}

/** Lets NaN through, and perhaps NULL, wherever they stand. */
function numbersUpTo({ values, nulls }: NumberVector, { descending, nullsFirst }: SortKey, last: Value): Int32Array {
  const sign = descending ? -1 : 1;
  const bound = last !== null ? sign * Number(last) : nullsFirst ? -Infinity : Infinity;
  const rows = new Int32Array(values.length);
  return rows.subarray(0, listUpTo(rows, values, sign, bound, nullsFirst ? nulls : undefined));
}

function stringsUpTo({ codes, dictionary }: DictionaryVector, order: Order, last: Value): Int32Array {
  const passes = new Uint8Array(dictionary.length + 1);
  for (let code = -1; code < dictionary.length; code++) {
    passes[code + 1] = +(order(code < 0 ? null : dictionary[code], last) <= 0);
  }
  const rows = new Int32Array(codes.length);
  let count = 0;
  for (let row = 0; row < codes.length; row++) if (passes[codes[row] + 1] === 1) rows[count++] = row;
  return rows.subarray(0, count);
}

class Contest {
  private readonly orders: readonly Order[];
  /** Of the rows that were last ranked, if they filled every place. */
  private cutoff: Cutoff | undefined;

  constructor(
    private readonly keys: readonly SortKey[],
    private readonly limit: number,
  ) {
    this.orders = keys.map(orderOf);
  }

  /** The rows that may yet win, in the order in which they stand. */
  candidates(vectors: readonly Vector[]): Int32Array {
    let { cutoff } = this;
    let rows = cutoff && this.roughlyUpTo(vectors[0], cutoff);
    const count = (rows ?? vectors[0]).length;
    if (count > CANDIDATES_PER_PLACE * this.limit) {
      const step = Math.floor(Math.sqrt(count / this.limit));
      const places = allRows(Math.floor(count / step)).map((index) => index * step);
      const sample = rows === undefined ? places : takeIntegers(rows, places);
      const row = sample[this.sorted(vectors.map((vector) => vector.take(sample)))[this.limit - 1]];
      cutoff = { keys: vectors.map((vector) => vector.get(row)), row };
      rows = this.roughlyUpTo(vectors[0], cutoff);
    }
    return cutoff && rows ? this.exactlyUpTo(vectors, rows, cutoff) : allRows(count);
  }

  /** The rows that lead so far, best first. */
  winners(vectors: readonly Vector[]): Int32Array {
    const rows = this.sorted(vectors).subarray(0, this.limit);
    if (rows.length === this.limit)
      this.cutoff = { keys: vectors.map((key) => key.get(rows[this.limit - 1])), row: -1 };
    return rows;
  }

  /** A quick look at the first key alone, which may let too many through. */
  private roughlyUpTo(vector: Vector, { keys: [last] }: Cutoff): Int32Array {
    if (vector.kind === "number") return numbersUpTo(vector, this.keys[0], last);
    const repeats = vector.kind === "dictionary" && vector.dictionary.length < vector.length;
    return repeats ? stringsUpTo(vector, this.orders[0], last) : allRows(vector.length);
  }

  private exactlyUpTo(vectors: readonly Vector[], rows: Int32Array, cutoff: Cutoff): Int32Array {
    const { orders } = this;
    let count = 0;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      let order = 0;
      for (let key = 0; order === 0 && key < orders.length; key++) {
        order = orders[key](vectors[key].get(row), cutoff.keys[key]);
      }
      if (order < 0 || (order === 0 && row <= cutoff.row)) rows[count++] = row;
    }
    return rows.slice(0, count);
  }

  private sorted(vectors: readonly Vector[]): Int32Array {
    const columns = vectors.map((given, index) => {
      // Sorting by a dictionary ranks the whole of it.
      const isSparse = given.kind === "dictionary" && given.dictionary.length > given.length;
      const key = this.keys[index];
      return { ...key, type: key.expression.type, vector: isSparse ? new BoxedVector(valuesOf(given)) : given };
    });
    return sortRows(columns, vectors[0].length);
  }
}

/** The first `limit` rows of a sort. Keys ride along as extra columns, so that each is computed once. */
export function* runTop(
  { keys, input: { output } }: Sort,
  input: Iterable<Batch>,
  limit: number,
): Generator<Batch, void> {
  if (limit === 0 || keys.length === 0) return yield* runLimit({ count: limit, offset: 0 }, input);
  const expressions = keys.map(({ expression }) => expression);
  const computeKeys = compileColumns(expressions, output);
  const contest = new Contest(keys, limit);
  let held: Batch[] = [];
  let footprint = new Footprint();
  const hold = (batch: Batch): void => {
    batch.vectors(); // or the dropped rows would stay in memory
    footprint.add(batch);
    held.push(batch);
  };
  const rank = (): Batch => {
    const batch = concatBatches(typesOf([...output, ...expressions]), held);
    return batch.take(contest.winners(keys.map((_, index) => batch.column(output.length + index))));
  };

  for (const batch of input) {
    if (footprint.rows >= 2 * limit) {
      const best = rank();
      [held, footprint] = [[], new Footprint()];
      hold(best);
    }
    const vectors = computeKeys(batch);
    const rows = contest.candidates(vectors);
    if (rows.length > 0) hold(batch.beside(vectors).take(rows));
  }
  if (held.length === 0) return;
  const best = rank();
  yield new Batch(best.lazyColumns().slice(0, output.length), best.length);
}
