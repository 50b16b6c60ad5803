import type { Fold, GroupedAccumulator } from "../../../plan/kernels.js";
import type { DataType } from "../../../types/data-type.js";
import type { Value } from "../../../types/value.js";
import { asNumbers, buildVector } from "../../../vector/build.js";
import { withLength } from "../../../vector/grow.js";
import type { NumberVector, Vector } from "../../../vector/vector.js";

/** 1 seeks the greatest value, -1 the least. */
export type Direction = 1 | -1;

/** Keeps each group's best number in a typed array, and the rare one that needs a bigint beside it. */
export class GroupedExtremes implements GroupedAccumulator {
  /** NaN until a group has seen a number. */
  private best = new Float64Array(0);
  private seen = new Uint8Array(0);
  private readonly boxed: Value[] = [];

  constructor(
    private readonly type: DataType,
    private readonly direction: Direction,
    private readonly fold: Required<Fold<Value>>,
  ) {}

  add(args: readonly Vector[], groups: Int32Array, groupCount: number): void {
    const { boxed, fold } = this;
    this.best = withLength(this.best, groupCount).fill(NaN, this.best.length);
    this.seen = withLength(this.seen, groupCount);
    const numbers = asNumbers(args[0]);
    if (numbers !== undefined) this.addNumbers(numbers, groups);
    else groups.forEach((group, row) => (boxed[group] = fold.add(boxed[group] ?? null, args, row)));
  }

  finish(groupCount: number): Vector {
    const { best, seen, boxed, fold } = this;
    const numberOf = (group: number): Value => (seen[group] === 1 ? best[group] : null);
    const bestOf = (group: number): Value => fold.merge(numberOf(group), boxed[group] ?? null);
    return buildVector(this.type, groupCount, boxed.length === 0 ? numberOf : bestOf);
  }

  private addNumbers({ values, nulls }: NumberVector, groups: Int32Array): void {
    const { best, seen, direction } = this;
    for (let row = 0; row < groups.length; row++) {
      const group = groups[row];
      const value = values[row];
      const held = best[group];
      if (direction * value <= direction * held || (nulls !== undefined && nulls[row] === 1)) continue;
      // NaN stands above every number.
      if (seen[group] === 0 || (direction === 1 ? held === held : value === value)) best[group] = value;
      seen[group] = 1;
    }
  }
}
