import type { Ranked } from "./quantile.js";

/** Below this many values, a sample to choose the pivot from costs more than it saves. */
const SAMPLED_FROM = 600;
/** Well-chosen pivots need a handful of rounds. Past this many, the input is hostile, and sorting bounds the cost. */
const MAX_ROUNDS = 48;

/** Floyd and Rivest's selection: puts the value of rank `k` at `k`, nothing greater before it, nothing less after. */
function select(values: Float64Array, k: number, left: number, right: number): void {
  for (let round = 0; right > left; round++) {
    if (round === MAX_ROUNDS) {
      values.subarray(left, right + 1).sort();
      return;
    }
    const size = right - left + 1;
    if (size > SAMPLED_FROM) {
      const share = (k - left + 1) / size;
      const sample = 0.5 * size ** (2 / 3);
      const margin = 0.5 * Math.sqrt(Math.log(size) * sample) * Math.sign(share - 0.5);
      const start = Math.floor(k - share * sample + margin);
      select(values, k, Math.max(left, Math.min(start, k)), Math.min(right, Math.max(start + Math.ceil(sample), k)));
    }
    const pivot = values[k];
    let i = left;
    let j = right;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const held = values[i];
      values[i++] = values[j];
      values[j--] = held;
    }
    if (j < k) left = i;
    if (k < i) right = j;
  }
}

function moveLeastFirst(values: Float64Array, left: number, right: number): void {
  let least = left;
  for (let i = left + 1; i <= right; i++) if (values[i] < values[least]) least = i;
  [values[left], values[least]] = [values[least], values[left]];
}

/** Ranks `values[start..end)` by reordering them in place, only as far as the ranks that are asked for need. */
export class Selection implements Ranked {
  readonly count: number;
  /** Places whose value is final, in ascending order, between two that stand just outside the numbers. */
  private readonly settled: number[];

  constructor(
    private readonly values: Float64Array,
    private readonly start: number,
    end: number,
  ) {
    this.count = end - start;
    let numbersEnd = end;
    for (let i = end - 1; i >= start; i--) {
      if (values[i] === values[i]) continue;
      values[i] = values[--numbersEnd];
      values[numbersEnd] = NaN;
    }
    this.settled = [start - 1, numbersEnd];
  }

  at(rank: number): number {
    const { values, settled } = this;
    const place = this.start + rank;
    const next = settled.findIndex((other) => other >= place);
    if (next !== -1 && settled[next] !== place) {
      const [left, right] = [settled[next - 1] + 1, settled[next] - 1];
      if (place === left) moveLeastFirst(values, left, right);
      else select(values, place, left, right);
      settled.splice(next, 0, place);
    }
    return values[place];
  }
}
