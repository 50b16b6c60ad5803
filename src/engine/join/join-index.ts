import { idsOf } from "../../plan/expression-tree.js";
import type { Attribute, Expression } from "../../plan/expression.js";
import { asJoinKey, type JoinKey } from "../../plan/join-keys.js";
import type { Batch } from "../../vector/batch.js";
import { nullMaskOf } from "../../vector/build.js";
import { GroupTable } from "../../vector/group-table.js";
import { NO_GROUP } from "../../vector/hash/key-table.js";
import { flaggedRows, takeIntegers } from "../../vector/select.js";
import type { Vector } from "../../vector/vector.js";
import { CHUNK_ROWS, compileColumns, typesOf } from "../batches.js";
import { compileCondition } from "../filter.js";
import { foundFlags, type Pairs } from "./pairs.js";

/** The side of a join that is held in memory. */
export interface BuildSide {
  readonly rows: Batch;
  readonly output: readonly Attribute[];
}

/**
 * Finds the rows of one side of a join that match each row of the other. Rows are looked up by the condition's
 * equalities, and the rest of it is tried on those pairs. With no equality, every row is a candidate.
 */
export class JoinIndex {
  private readonly keys: JoinKey[] = [];
  private readonly probeKeysOf: (batch: Batch) => Vector[];
  private readonly residual: ((pairs: Batch) => Int32Array) | undefined;
  private readonly table: GroupTable;
  /** For each key, whether the table would find a NULL that must match nothing. */
  private readonly findsNull: readonly boolean[];
  private readonly heldGroups: Int32Array;
  private grouped: RowsByGroup | undefined;

  constructor(
    private readonly build: BuildSide,
    probeOutput: readonly Attribute[],
    conjuncts: readonly Expression[],
  ) {
    const [probeIds, buildIds] = [idsOf(probeOutput), idsOf(build.output)];
    const others: Expression[] = [];
    for (const conjunct of conjuncts) {
      const key = asJoinKey(conjunct, probeIds, buildIds);
      if (key === undefined) others.push(conjunct);
      else this.keys.push(key);
    }
    this.residual = others.length === 0 ? undefined : compileCondition(others, [...probeOutput, ...build.output]);
    this.probeKeysOf = compileColumns(
      this.keys.map((key) => key.left),
      probeOutput,
    );
    const buildKeys = this.keys.map((key) => key.right);
    this.table = new GroupTable(typesOf(buildKeys));
    const vectors = compileColumns(buildKeys, build.output)(build.rows);
    this.findsNull = vectors.map((vector, index) => !this.keys[index].nullSafe && nullMaskOf(vector) !== undefined);
    this.heldGroups = this.table.add(vectors, build.rows.length);
  }

  /** Each row's match or `NO_ROW`, if the keys alone decide and no two held rows share them: a group is then a row. */
  onlyMatches(batch: Batch): Int32Array | undefined {
    return this.residual === undefined && this.table.size === this.heldGroups.length ? this.groupsOf(batch) : undefined;
  }

  /** Every match of the batch's rows, in blocks of a bounded size. */
  *matches(batch: Batch): Generator<Pairs> {
    const groups = this.groupsOf(batch);
    for (let from = 0; from < groups.length;) {
      const candidates = this.candidatesFrom(groups, from);
      yield this.passing(batch, candidates);
      from = candidates.to;
    }
  }

  /** 1 for each row that has a match. A row's candidates are tried a few at a time, until one passes. */
  hasMatch(batch: Batch): Uint8Array {
    const groups = this.groupsOf(batch);
    if (this.residual === undefined) return foundFlags(groups);
    const { starts, members } = this.rowsByGroup();
    const matched = new Uint8Array(batch.length);
    let open = [...flaggedRows(foundFlags(groups))];
    for (let tried = 0; open.length > 0;) {
      const step = Math.min(tried + 1, Math.ceil(CHUNK_ROWS / open.length));
      const probe = new Int32Array(open.length * step);
      const build = new Int32Array(probe.length);
      let count = 0;
      for (const row of open) {
        const first = starts[groups[row]] + tried;
        const end = Math.min(first + step, starts[groups[row] + 1]);
        for (let member = first; member < end; member++) {
          probe[count] = row;
          build[count++] = members[member];
        }
      }
      const candidates = { probe: probe.subarray(0, count), build: build.subarray(0, count) };
      for (const row of this.passing(batch, candidates).probe) matched[row] = 1;
      tried += step;
      open = open.filter((row) => matched[row] === 0 && starts[groups[row]] + tried < starts[groups[row] + 1]);
    }
    return matched;
  }

  private rowsByGroup(): RowsByGroup {
    return (this.grouped ??= sortByGroup(this.heldGroups, this.table.size));
  }

  private groupsOf(batch: Batch): Int32Array {
    if (this.table.size === 0) return new Int32Array(batch.length).fill(NO_GROUP);
    const keys = this.probeKeysOf(batch);
    const groups = this.table.find(keys, batch.length);
    keys.forEach((key, index) => {
      const nulls = this.findsNull[index] ? nullMaskOf(key) : undefined;
      // NO_GROUP has every bit set.
      if (nulls !== undefined) for (let row = 0; row < nulls.length; row++) groups[row] |= -nulls[row];
    });
    return groups;
  }

  /** The pairs with equal keys, for as many rows from `from` on as fill a block. */
  private candidatesFrom(groups: Int32Array, from: number): Pairs {
    const { starts, members } = this.rowsByGroup();
    let to = from;
    let count = 0;
    for (; to < groups.length && count < CHUNK_ROWS; to++) {
      const group = groups[to];
      if (group !== NO_GROUP) count += starts[group + 1] - starts[group];
    }
    const probe = new Int32Array(count);
    const build = new Int32Array(count);
    for (let row = from, next = 0; row < to; row++) {
      const group = groups[row];
      if (group === NO_GROUP) continue;
      for (let member = starts[group], end = starts[group + 1]; member < end; member++) {
        probe[next] = row;
        build[next++] = members[member];
      }
    }
    return { probe, build, from, to };
  }

  private passing<Candidates extends Pick<Pairs, "probe" | "build">>(batch: Batch, candidates: Candidates): Candidates {
    if (this.residual === undefined) return candidates;
    const { probe, build } = candidates;
    const passed = this.residual(batch.take(probe).beside(this.build.rows.take(build).lazyColumns()));
    return { ...candidates, probe: takeIntegers(probe, passed), build: takeIntegers(build, passed) };
  }
}

/** Group `g`'s rows stand in `members` from `starts[g]` up to `starts[g + 1]`. */
interface RowsByGroup {
  readonly starts: Int32Array;
  readonly members: Int32Array;
}

/** A counting sort. */
function sortByGroup(groups: Int32Array, groupCount: number): RowsByGroup {
  const starts = new Int32Array(groupCount + 1);
  for (let row = 0; row < groups.length; row++) starts[groups[row]]++;
  for (let group = 1; group <= groupCount; group++) starts[group] += starts[group - 1];
  const members = new Int32Array(groups.length);
  for (let row = groups.length - 1; row >= 0; row--) members[--starts[groups[row]]] = row;
  return { starts, members };
}
