import type { Frames } from "../../../plan/kernels.js";

/** A block has this many frames for each row that it shares with the block before, which bounds the work done twice. */
const FRAMES_PER_SHARED_ROW = 4;

/** Some consecutive frames, counted from `start`, and the rows that they cover. */
export interface FrameBlock {
  readonly start: number;
  readonly end: number;
  readonly frames: Frames;
}

function countedFrom(origin: number, positions: Int32Array): Int32Array {
  if (origin === 0) return positions;
  const moved = new Int32Array(positions.length);
  for (let i = 0; i < moved.length; i++) moved[i] = positions[i] - origin;
  return moved;
}

/** Cuts frames into blocks of about `size`, or more where they are wide, that can each be computed on its own. */
export function* frameBlocks({ starts, ends }: Frames, size: number): Iterable<FrameBlock> {
  for (let first = 0, last; first < starts.length; first = last) {
    const start = starts[first];
    last = Math.min(first + Math.max(size, FRAMES_PER_SHARED_ROW * (ends[first] - start)), starts.length);
    const frames = {
      starts: countedFrom(start, starts.subarray(first, last)),
      ends: countedFrom(start, ends.subarray(first, last)),
    };
    yield { start, end: ends[last - 1], frames };
  }
}
