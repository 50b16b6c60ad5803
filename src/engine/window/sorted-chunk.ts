import { sameExpression } from "../../plan/expression-key.js";
import type { Attribute, Frame, RangeBound, WindowExpression } from "../../plan/expression.js";
import type { Frames, WindowLayout } from "../../plan/kernels.js";
import type { Batch } from "../../vector/batch.js";
import { rangeFrames, rowFrames } from "./frames.js";
import { compareToTarget } from "./range-targets.js";
import type { SortedPartitions } from "./sort-partitions.js";

function sameBound(left: number | RangeBound, right: number | RangeBound): boolean {
  return typeof left === "object" && typeof right === "object"
    ? sameExpression(left.target, right.target)
    : left === right;
}

/** Some whole partitions in a window's order. Finds each distinct frame once, for all the functions that have it. */
export class SortedChunk {
  /** The rows, sorted. A column is gathered when it is first read. */
  readonly batch: Batch;
  private readonly knownFrames: { readonly frame: Frame; readonly frames: Frames }[] = [];

  constructor(
    private readonly partitions: SortedPartitions,
    private readonly attributes: readonly Attribute[],
  ) {
    this.batch = partitions.batch;
  }

  layoutFor(window: WindowExpression): WindowLayout {
    return {
      length: this.batch.length,
      partitionStarts: this.partitions.partitionStarts,
      peerStarts: this.partitions.runStarts,
      frames: () => this.framesFor(window),
    };
  }

  private framesFor(window: WindowExpression): Frames {
    const { start, end } = window.frame;
    const known = this.knownFrames.find(({ frame }) => sameBound(frame.start, start) && sameBound(frame.end, end));
    if (known !== undefined) return known.frames;
    const frames = this.findFrames(window);
    this.knownFrames.push({ frame: window.frame, frames });
    return frames;
  }

  private findFrames({ frame, orderBy }: WindowExpression): Frames {
    if (frame.unit === "rows") return rowFrames(this.partitions.partitionStarts, frame.start, frame.end);
    const [start, end] = [frame.start, frame.end].map((bound) =>
      typeof bound === "string" ? bound : compareToTarget(orderBy[0], bound.target, this.attributes, this.batch),
    );
    return rangeFrames(this.partitions, start, end);
  }
}
