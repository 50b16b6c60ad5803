// Where each row's frame starts and ends.
import type { Frames } from "../../plan/kernels.js";
import type { TargetComparison } from "./range-targets.js";
import type { SortedPartitions } from "./sort-partitions.js";

type RangeEdge = "unbounded" | "current" | TargetComparison;

/** For each row, the position `offset` rows after it, or the bound of its partition if that comes first. */
function shiftedWithin(partitionStarts: Int32Array, offset: number): Int32Array {
  const length = partitionStarts[partitionStarts.length - 1];
  if (offset === -length) return partitionBounds(partitionStarts, 0);
  const positions = new Int32Array(length);
  for (let partition = 1; partition < partitionStarts.length; partition++) {
    const first = partitionStarts[partition - 1];
    const last = partitionStarts[partition];
    for (let row = first; row < last; row++) positions[row] = Math.max(first, Math.min(row + offset, last));
  }
  return positions;
}

/** Frames from `startOffset` to `endOffset` rows after the current row, both included. Either may be infinite. */
export function rowFrames(partitionStarts: Int32Array, startOffset: number, endOffset: number): Frames {
  const length = partitionStarts[partitionStarts.length - 1];
  const [toStart, toEnd] = [startOffset, endOffset + 1].map(
    (offset) => Math.max(-length, Math.min(offset, length)) | 0,
  );
  return {
    starts: shiftedWithin(partitionStarts, Math.min(toStart, toEnd)),
    ends: shiftedWithin(partitionStarts, toEnd),
  };
}

/** For each row, its first peer. Without a branch: ties are seldom predictable. */
function peerStarts(runStarts: Uint8Array): Int32Array {
  const starts = new Int32Array(runStarts.length);
  for (let row = 0, start = 0; row < starts.length; row++) starts[row] = start += (row - start) & -runStarts[row];
  return starts;
}

/** For each row, the row after its last peer. */
function peerEnds(runStarts: Uint8Array): Int32Array {
  const ends = new Int32Array(runStarts.length);
  for (let row = ends.length - 1, end = ends.length; row >= 0; row--) {
    ends[row] = end;
    end += (row - end) & -runStarts[row];
  }
  return ends;
}

/** For each row, the start (side 0) or the end (side 1) of its partition. */
function partitionBounds(partitionStarts: Int32Array, side: 0 | 1): Int32Array {
  const positions = new Int32Array(partitionStarts[partitionStarts.length - 1]);
  for (let partition = 0; partition + 1 < partitionStarts.length; partition++) {
    const bound = partitionStarts[partition + side];
    if (bound === 0) continue; // memory that is never written takes up no room
    for (let row = partitionStarts[partition], end = partitionStarts[partition + 1]; row < end; row++) {
      positions[row] = bound;
    }
  }
  return positions;
}

/**
 * For each row, the first position whose key compares to the row's target at `least` or above. As in Spark, the
 * position only moves forward and never passes its limit, which decides the frames when targets wrap around.
 */
function sweep(partitionStarts: Int32Array, limits: Int32Array, compare: TargetComparison, least: 0 | 1): Int32Array {
  const positions = new Int32Array(limits.length);
  for (let partition = 1; partition < partitionStarts.length; partition++) {
    let position = partitionStarts[partition - 1];
    for (let row = position; row < partitionStarts[partition]; row++) {
      while (position < limits[row] && compare(position, row) < least) position++;
      positions[row] = position;
    }
  }
  return positions;
}

function rangeEnds({ partitionStarts, runStarts }: SortedPartitions, edge: RangeEdge): Int32Array {
  if (edge === "current") return peerEnds(runStarts);
  const partitionEnds = partitionBounds(partitionStarts, 1);
  return edge === "unbounded" ? partitionEnds : sweep(partitionStarts, partitionEnds, edge, 1);
}

function rangeStarts({ partitionStarts, runStarts }: SortedPartitions, edge: RangeEdge, ends: Int32Array): Int32Array {
  if (edge === "unbounded") return partitionBounds(partitionStarts, 0);
  if (edge !== "current") return sweep(partitionStarts, ends, edge, 0);
  const starts = peerStarts(runStarts);
  for (let row = 0; row < starts.length; row++) starts[row] = Math.min(starts[row], ends[row]);
  return starts;
}

export function rangeFrames(partitions: SortedPartitions, start: RangeEdge, end: RangeEdge): Frames {
  const ends = rangeEnds(partitions, end);
  return { starts: rangeStarts(partitions, start, ends), ends };
}
