import type { GroupedAccumulator } from "../../../plan/kernels.js";
import type { DataType } from "../../../types/data-type.js";
import { addExact, type Exact, type Value } from "../../../types/value.js";
import { asNumbers, buildVector } from "../../../vector/build.js";
import { withLength } from "../../../vector/grow.js";
import { type NullMask, NumberVector, type Vector } from "../../../vector/vector.js";

export interface Totalling {
  readonly type: DataType;
  /** Whether values add as whole numbers of any size, or as doubles. */
  readonly exact: boolean;
  /** The result, for a count above zero. */
  readonly finish: (sum: Exact, count: number) => Value;
  /** Set if `finish` does no more than this to a sum that a double holds, so that a loop can do without it. */
  readonly plainly?: "sum" | "mean";
}

/** Where a group's sum stands, with its count after it. The pair before the first group's takes the NULLs. */
function placeOf(group: number): number {
  return (group + 1) << 1;
}

function magnitudeOf(values: Float64Array): number {
  let magnitude = 0;
  for (let row = 0; row < values.length; row++) magnitude += Math.abs(values[row]);
  return magnitude;
}

function sumOf(start: number, values: Float64Array): number {
  let sum = start;
  for (let row = 0; row < values.length; row++) sum += values[row];
  return sum;
}

function addAt(totals: Float64Array, place: number, value: number): void {
  totals[place] += value;
  totals[place | 1]++;
}

function addAll(totals: Float64Array, values: Float64Array, groups: Int32Array): void {
  let row = 0;
  for (; row < groups.length % 4; row++) addAt(totals, placeOf(groups[row]), values[row]);
  for (const end = groups.length; row < end; row += 4) {
    addAt(totals, placeOf(groups[row]), values[row]);
    addAt(totals, placeOf(groups[row + 1]), values[row + 1]);
    addAt(totals, placeOf(groups[row + 2]), values[row + 2]);
    addAt(totals, placeOf(groups[row + 3]), values[row + 3]);
  }
}

/** Without a branch: which rows are NULL is seldom predictable. */
function addKnown(totals: Float64Array, values: Float64Array, groups: Int32Array, nulls: Uint8Array): void {
  for (let row = 0; row < groups.length; row++) addAt(totals, placeOf(groups[row]) & (nulls[row] - 1), values[row]);
}

/** Each group's sum and count. */
export class GroupedTotals implements GroupedAccumulator {
  private totals = new Float64Array(0);
  /** No exact sum in `totals` is further from zero than this. */
  private magnitude = 0;
  /** The part of a group's exact sum that outgrew a double. */
  private readonly carried: Exact[] = [];

  constructor(private readonly totalling: Totalling) {}

  add([vector]: readonly Vector[], groups: Int32Array, groupCount: number): void {
    const totals = (this.totals = withLength(this.totals, placeOf(groupCount)));
    const numbers = asNumbers(vector);
    if (this.totalling.exact) this.magnitude += numbers === undefined ? Infinity : magnitudeOf(numbers.values);
    if (numbers === undefined || !(this.magnitude <= Number.MAX_SAFE_INTEGER)) this.addWithCare(vector, groups);
    else if (numbers.nulls !== undefined) addKnown(totals, numbers.values, groups, numbers.nulls);
    else if (groupCount === 1) totals.set([sumOf(totals[2], numbers.values), totals[3] + groups.length], 2);
    else addAll(totals, numbers.values, groups);
  }

  finish(groupCount: number): Vector {
    const { carried, totalling } = this;
    const totals = withLength(this.totals, placeOf(groupCount));
    if (totalling.plainly !== undefined && carried.length === 0) return this.plainResults(totals, groupCount);
    return buildVector(totalling.type, groupCount, (group) => {
      const sum = totals[placeOf(group)];
      const count = totals[placeOf(group) | 1];
      return count === 0 ? null : totalling.finish(group in carried ? addExact(sum, carried[group]) : sum, count);
    });
  }

  private plainResults(totals: Float64Array, groupCount: number): Vector {
    const isMean = this.totalling.plainly === "mean";
    const results = new Float64Array(groupCount);
    let nulls: NullMask;
    for (let group = 0, place = 2; group < groupCount; group++, place += 2) {
      if (totals[place | 1] === 0) (nulls ??= new Uint8Array(groupCount))[group] = 1;
      else results[group] = isMean ? totals[place] / totals[place | 1] : totals[place];
    }
    return new NumberVector(results, nulls);
  }

  private addWithCare(vector: Vector, groups: Int32Array): void {
    const { totals, carried } = this;
    for (let row = 0; row < groups.length; row++) {
      const value = vector.get(row) as Exact | null;
      if (value === null) continue;
      const place = placeOf(groups[row]);
      const sum = totals[place] + Number(value);
      totals[place | 1]++;
      if (!this.totalling.exact || (typeof value === "number" && Number.isSafeInteger(sum))) totals[place] = sum;
      else {
        carried[groups[row]] = addExact(addExact(carried[groups[row]] ?? 0, totals[place]), value);
        totals[place] = 0;
      }
    }
  }
}
