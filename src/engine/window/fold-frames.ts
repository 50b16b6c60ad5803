// Runs any aggregate over any frames, through its fold.
import { NARROW_FRAME } from "../../builtins/aggregate/framed/sum.js";
import type { Fold, Frames } from "../../plan/kernels.js";
import type { DataType } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import { buildVector } from "../../vector/build.js";
import type { Vector } from "../../vector/vector.js";

/**
 * The aggregate of a frame that only moves forward, as two stacks: the older rows have a state for each suffix, and
 * the newer ones share one. When the older run out, the newer take their place. So each row is folded twice and
 * merged twice however wide the frame, and nothing is ever taken back out of a state.
 */
class SlidingFold {
  /** The state of the rows from `split - 1 - i` up to `split`, at `i`. */
  private suffixes: unknown[] = [];
  /** The state of the rows from `split` up to `end`. */
  private newer: unknown;
  private split = 0;
  private end = 0;

  constructor(
    private readonly fold: Fold,
    private readonly args: readonly Vector[],
  ) {
    this.newer = fold.create();
  }

  resultOver(start: number, end: number): Value {
    const { fold, args } = this;
    if (start > this.split) this.restart(start, end);
    for (; this.end < end; this.end++) this.newer = fold.add(this.newer, args, this.end);
    if (fold.merge === undefined || start === this.split) return fold.finish(this.newer);
    return fold.finish(fold.merge(this.suffixes[this.split - 1 - start], this.newer));
  }

  private restart(start: number, end: number): void {
    const { fold, args } = this;
    this.newer = fold.create();
    if (fold.merge === undefined || start >= this.end || end - start <= NARROW_FRAME) {
      this.split = this.end = start;
      return;
    }
    this.split = this.end;
    this.suffixes = [];
    for (let row = this.split - 1, suffix = fold.create(); row >= start; row--) {
      suffix = fold.merge(fold.add(fold.create(), args, row), suffix);
      this.suffixes.push(suffix);
    }
  }
}

export function foldFrames(fold: Fold, type: DataType, args: readonly Vector[], { starts, ends }: Frames): Vector {
  const sliding = new SlidingFold(fold, args);
  let value: Value = null;
  return buildVector(type, starts.length, (row) => {
    const repeats = row > 0 && starts[row] === starts[row - 1] && ends[row] === ends[row - 1];
    return repeats ? value : (value = sliding.resultOver(starts[row], ends[row]));
  });
}
