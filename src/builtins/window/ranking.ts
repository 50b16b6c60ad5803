// The functions of a row's place in its partition.
import { typeMismatch } from "../../errors/common.js";
import { literal } from "../../plan/expression.js";
import type { WindowKernel } from "../../plan/kernels.js";
import { type DataType, DOUBLE, INT } from "../../types/data-type.js";
import { NumberVector } from "../../vector/vector.js";
import { type WindowFunction, windowFunction } from "../definition.js";
import { positiveArgument } from "./arguments.js";

/** Writes the results of the partition from `start` up to `end`. */
type FillPartition = (results: Float64Array, start: number, end: number, peerStarts: Uint8Array) => void;

function byPartition(fill: FillPartition): WindowKernel {
  return (_, { length, partitionStarts, peerStarts }) => {
    const results = new Float64Array(length);
    for (let i = 1; i < partitionStarts.length; i++)
      fill(results, partitionStarts[i - 1], partitionStarts[i], peerStarts);
    return new NumberVector(results);
  };
}

const rowNumber: FillPartition = (results, start, end) => {
  for (let row = start; row < end; row++) results[row] = row - start + 1;
};

const rank: FillPartition = (results, start, end, peerStarts) => {
  for (let row = start, firstPeer = start; row < end; row++) {
    firstPeer += (row - firstPeer) * peerStarts[row]; // without a branch: ties are seldom predictable
    results[row] = firstPeer - start + 1;
  }
};

const denseRank: FillPartition = (results, start, end, peerStarts) => {
  for (let row = start, groups = 0; row < end; row++) results[row] = groups += peerStarts[row];
};

const percentRank: FillPartition = (results, start, end, peerStarts) => {
  rank(results, start, end, peerStarts);
  const others = Math.max(end - start - 1, 1);
  for (let row = start; row < end; row++) results[row] = (results[row] - 1) / others;
};

const cumeDist: FillPartition = (results, start, end, peerStarts) => {
  for (let row = end - 1, peersEnd = end; row >= start; row--) {
    results[row] = (peersEnd - start) / (end - start);
    peersEnd += (row - peersEnd) * peerStarts[row];
  }
};

/** The rows left over from an even split go to the first buckets, one each. */
function ntile(buckets: number): FillPartition {
  return (results, start, end) => {
    const size = Math.floor((end - start) / buckets);
    const leftOver = (end - start) % buckets;
    for (let row = start, bucket = 1; row < end; bucket++) {
      const bucketEnd = row + size + (bucket <= leftOver ? 1 : 0);
      while (row < bucketEnd) results[row++] = bucket;
    }
  };
}

function ranking(name: string, type: DataType, fill: FillPartition): WindowFunction {
  const binding = { type, nullable: false, args: [], kernel: byPartition(fill) };
  return windowFunction({ name, parameters: [], bind: () => binding });
}

/** Spark lets the three ranks take arguments, ignores them, and writes the name in capitals. */
function capitalRanking(name: string, type: DataType, fill: FillPartition): WindowFunction {
  return { ...ranking(name, type, fill), rest: "any", label: () => `${name.toUpperCase()}()` };
}

export const rankingFunctions = [
  ranking("row_number", INT, rowNumber),
  ranking("cume_dist", DOUBLE, cumeDist),
  capitalRanking("rank", INT, rank),
  capitalRanking("dense_rank", INT, denseRank),
  capitalRanking("percent_rank", DOUBLE, percentRank),
  windowFunction({
    name: "ntile",
    parameters: ["any"],
    defaults: [literal(1, INT)],
    bind({ args: [buckets] }) {
      if (buckets.type.kind !== "int") throw typeMismatch(`ntile takes an int, not ${buckets.type.simpleString()}.`);
      return {
        type: INT,
        nullable: false,
        kernel: byPartition(ntile(positiveArgument("ntile", "number of buckets", buckets))),
      };
    },
  }),
];
