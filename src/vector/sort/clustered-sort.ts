import { Batch } from "../batch.js";
import type { Vector } from "../vector.js";
import { type Clusters, findClusters } from "./clusters.js";
import { arrangeRows, moveAndTake, moveRows } from "./move-rows.js";
import { type Ordering, type SortColumn, withKeys } from "./ordering.js";
import { RunSorter } from "./run-sorter.js";

/** Rows enough to hide the cost of a call, and few enough to be sorted and computed on inside the cache. */
export const SLICE_ROWS = 2 ** 13;
/** The columns of up to this many rows fit in the cache as they are. */
export const CACHED_ROWS = 2 ** 16;

/** A stable sort that works a slice at a time. Its orderings list positions among the clustered rows. */
export class ClusteredSort {
  readonly clusters: Clusters;
  private readonly sorter: RunSorter;
  private readonly moved = new Map<Vector, Vector>();

  constructor(columns: readonly SortColumn[], length: number) {
    this.clusters =
      length > CACHED_ROWS && columns.length > 0
        ? findClusters(columns[0])
        : { destinations: undefined, bounds: Int32Array.of(0, length), exact: false };
    this.sorter = new RunSorter(this.clusterColumns(columns.slice(this.clusters.exact ? 1 : 0)));
  }

  /** The batch's rows, clustered. A column is moved when it is first read. */
  clusterBatch(batch: Batch): Batch {
    return this.clusters.destinations === undefined ? batch : mapColumns(batch, (vector) => this.cluster(vector));
  }

  clusterColumns(columns: readonly SortColumn[]): SortColumn[] {
    return columns.map((column) => withKeys(column, (keys) => this.cluster(keys)));
  }

  /** The sorted rows, in slices that split no run of ties. */
  *slices(): Iterable<Ordering> {
    const { bounds } = this.clusters;
    for (let first = 0, last = 1; last < bounds.length; first = last++) {
      const start = bounds[first];
      while (last + 1 < bounds.length && bounds[last + 1] - start <= SLICE_ROWS) last++;
      const slice = { rows: countFrom(start, bounds[last]), runStarts: new Uint8Array(bounds[last] - start) };
      for (let cluster = first; cluster < last; cluster++) slice.runStarts[bounds[cluster] - start] = 1;
      this.sorter.refine(slice);
      yield slice;
    }
  }

  private cluster(vector: Vector): Vector {
    const { destinations } = this.clusters;
    if (destinations === undefined) return vector;
    let moved = this.moved.get(vector);
    if (moved === undefined) this.moved.set(vector, (moved = moveRows(vector, destinations)));
    return moved;
  }
}

/** A column is changed when it is first read. */
function mapColumns(batch: Batch, change: (vector: Vector) => Vector): Batch {
  const columns = Array.from({ length: batch.width }, (_, index) => () => change(batch.column(index)));
  return new Batch(columns, batch.length);
}

function countFrom(start: number, end: number): Int32Array {
  const rows = new Int32Array(end - start);
  for (let i = 0; i < rows.length; i++) rows[i] = start + i;
  return rows;
}

export interface SortedBatch {
  /** A column is gathered when it is first read. */
  readonly batch: Batch;
  /** 1 at each row that does not tie with the one before. */
  readonly runStarts: Uint8Array;
}

/** The batch in the order of the columns, which have a key for each of its rows. Stable. */
export function sortBatch(batch: Batch, columns: readonly SortColumn[]): SortedBatch {
  const sort = new ClusteredSort(columns, batch.length);
  const rows = new Int32Array(batch.length);
  const runStarts = new Uint8Array(batch.length);
  const bounds = [0];
  for (const slice of sort.slices()) {
    const start = bounds[bounds.length - 1];
    rows.set(slice.rows, start);
    runStarts.set(slice.runStarts, start);
    bounds.push(start + slice.rows.length);
  }
  // The result holds on to none of the sort's moved keys.
  const { destinations } = sort.clusters;
  if (destinations === undefined) return { batch: arrangeRows(batch, rows), runStarts };
  return { batch: mapColumns(batch, (vector) => moveAndTake(vector, destinations, rows, bounds)), runStarts };
}
