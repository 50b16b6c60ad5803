import type { DataType } from "../types/data-type.js";
import { isHeldAsNumber } from "../types/type-families.js";
import type { LazyVector } from "./batch.js";
import { asBooleans, asNumbers } from "./build.js";
import { withLength } from "./grow.js";
import { type KeyTable, NO_GROUP } from "./hash/key-table.js";
import { NumberTable } from "./hash/number-table.js";
import { StringTable } from "./hash/string-table.js";
import { ValueTable } from "./hash/value-table.js";
import { allRows } from "./select.js";
import { BooleanVector, NumberVector, type Vector } from "./vector.js";

/** A `KeyTable` for booleans and the types held as numbers. It turns general when a value needs a bigint. */
class NumericKeyTable implements KeyTable {
  private table: NumberTable | ValueTable = new NumberTable();

  constructor(private readonly type: DataType) {}

  get size(): number {
    return this.table.size;
  }

  encode(vector: Vector, insert: boolean): Int32Array {
    if (this.table instanceof NumberTable) {
      const numbers = this.numbersOf(vector);
      if (numbers !== undefined) return this.table.encode(numbers.values, numbers.nulls, insert);
      const held = this.table.keysAt(allRows(this.size));
      this.table = new ValueTable(this.type);
      this.table.encode(held, true);
    }
    return this.table.encode(vector, insert);
  }

  keysAt(codes: Int32Array): Vector {
    const keys = this.table.keysAt(codes);
    const isBoolean = this.type.kind === "boolean" && keys.kind === "number";
    return isBoolean ? new BooleanVector(new Uint8Array(keys.values), keys.nulls) : keys;
  }

  private numbersOf(vector: Vector): NumberVector | undefined {
    if (this.type.kind !== "boolean") return asNumbers(vector);
    const { values, nulls } = asBooleans(vector);
    return new NumberVector(new Float64Array(values), nulls);
  }
}

function keyTableFor(type: DataType): KeyTable {
  if (type.kind === "string") return new StringTable();
  return isHeldAsNumber(type) || type.kind === "boolean" ? new NumericKeyTable(type) : new ValueTable(type);
}

/** Numbers distinct pairs of codes, each packed into one double. */
export class PairTable {
  private table = new NumberTable();
  /** Above every second code. Kept small, so that few pairs make a narrow range of keys. */
  private stride = 1;

  get size(): number {
    return this.table.size;
  }

  /** As `KeyTable.encode`. Every second code is below `secondCount`. */
  encode(first: Int32Array, second: Int32Array, secondCount: number, insert: boolean): Int32Array {
    if (secondCount > this.stride) {
      const [firsts, seconds] = this.pairsAt(allRows(this.size));
      this.stride = 2 ** (32 - Math.clz32(secondCount - 1));
      this.table = new NumberTable();
      this.table.encode(this.packed(firsts, seconds), undefined, true);
    }
    return this.table.encode(this.packed(first, second), undefined, insert);
  }

  pairsAt(codes: Int32Array): [first: Int32Array, second: Int32Array] {
    const { stride } = this;
    const { values } = this.table.keysAt(codes);
    const [first, second] = [new Int32Array(codes.length), new Int32Array(codes.length)];
    for (let row = 0; row < codes.length; row++) {
      first[row] = values[row] / stride;
      second[row] = values[row] - first[row] * stride;
    }
    return [first, second];
  }

  /** A pair with `NO_GROUP` in it is negative. */
  private packed(first: Int32Array, second: Int32Array): Float64Array {
    const { stride } = this;
    const pairs = new Float64Array(first.length);
    for (let row = 0; row < pairs.length; row++) pairs[row] = (first[row] | (second[row] >> 31)) * stride + second[row];
    return pairs;
  }
}

/**
 * Numbers the distinct rows of some key columns from 0, in order of first appearance, batch after batch.
 * Keys are equal as Spark groups them: NULL equals NULL, NaN equals NaN, and -0 equals 0.
 */
export class GroupTable {
  /** How many groups there are so far. */
  size = 0;
  private readonly columns: readonly KeyTable[];
  /** Pair `i` joins the groups of the columns up to `i` with the codes of the next. */
  private readonly pairs: readonly PairTable[];
  private zeros = new Int32Array(0);

  constructor(types: readonly DataType[]) {
    this.columns = types.map(keyTableFor);
    this.pairs = types.slice(1).map(() => new PairTable());
  }

  /** Each row's group, which is new if its keys are. With no key columns, all rows are in one group. */
  add(keys: readonly Vector[], length: number): Int32Array {
    const groups = this.encode(keys, length, true);
    this.size = (this.pairs.at(-1) ?? this.columns.at(0))?.size ?? Math.max(this.size, Math.min(length, 1));
    return groups;
  }

  /** Each row's group, or `NO_GROUP` if its keys were never added. */
  find(keys: readonly Vector[], length: number): Int32Array {
    return this.encode(keys, length, false);
  }

  /** The keys of the groups from `from` up to `to`, with 0 for -0. */
  keysOf(from: number, to: number): LazyVector[] {
    let codes: Int32Array[] | undefined;
    return this.columns.map((column, index) => () => column.keysAt((codes ??= this.codesOf(from, to))[index]));
  }

  private allFirst(length: number): Int32Array {
    return (this.zeros = withLength(this.zeros, length)).subarray(0, length);
  }

  private codesOf(from: number, to: number): Int32Array[] {
    const codes = [allRows(to - from, from)];
    for (const pair of this.pairs.toReversed()) codes.splice(0, 1, ...pair.pairsAt(codes[0]));
    return codes;
  }

  private encode(keys: readonly Vector[], length: number, insert: boolean): Int32Array {
    if (keys.length === 0)
      return insert || this.size > 0 ? this.allFirst(length) : new Int32Array(length).fill(NO_GROUP);
    let groups = this.columns[0].encode(keys[0], insert);
    this.pairs.forEach((pair, index) => {
      const column = this.columns[index + 1];
      const codes = column.encode(keys[index + 1], insert);
      groups = pair.encode(groups, codes, column.size, insert);
    });
    return groups;
  }
}

/** The row at which each group from `from` up to `to` first appears in `groups`, which a table has just given. */
export function firstRows(groups: Int32Array, from: number, to: number): Int32Array {
  const rows = new Int32Array(to - from);
  // Without a branch: which rows are new is seldom predictable.
  for (let row = 0, found = 0; found < rows.length; row++) {
    rows[found] = row;
    found += +(groups[row] === from + found);
  }
  return rows;
}
