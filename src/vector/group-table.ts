import type { DataType } from "../types/data-type.js";
import { isHeldAsNumber } from "../types/type-families.js";
import { asBooleans, asNumbers } from "./build.js";
import { type KeyTable, NO_GROUP } from "./hash/key-table.js";
import { NumberTable } from "./hash/number-table.js";
import { ValueTable } from "./hash/value-table.js";
import { NumberVector, type Vector } from "./vector.js";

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
      const general = new ValueTable();
      for (let code = 0; code < this.table.size; code++) general.codeOf(this.table.keyAt(code), true);
      this.table = general;
    }
    return this.table.encode(vector, insert);
  }

  private numbersOf(vector: Vector): NumberVector | undefined {
    if (this.type.kind !== "boolean") return asNumbers(vector);
    const { values, nulls } = asBooleans(vector);
    return new NumberVector(new Float64Array(values), nulls);
  }
}

/** Numbers distinct pairs of codes, each packed into one double. */
export class PairTable {
  private readonly table = new NumberTable();
  /** Above every second code. Kept small, so that few pairs make a narrow range of keys. */
  private stride = 1;

  get size(): number {
    return this.table.size;
  }

  /** As `KeyTable.encode`. Every second code is below `secondCount`. */
  encode(first: Int32Array, second: Int32Array, secondCount: number, insert: boolean): Int32Array {
    if (secondCount > this.stride) this.widen(2 ** (32 - Math.clz32(secondCount - 1)));
    const { stride } = this;
    const pairs = new Float64Array(first.length);
    for (let row = 0; row < pairs.length; row++) {
      pairs[row] = (first[row] | second[row]) < 0 ? NO_GROUP : first[row] * stride + second[row];
    }
    return this.table.encode(pairs, undefined, insert);
  }

  private widen(stride: number): void {
    const old = this.stride;
    this.table.rekey((pair) => Math.floor(pair / old) * stride + (pair % old));
    this.stride = stride;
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

  constructor(types: readonly DataType[]) {
    this.columns = types.map((type) =>
      isHeldAsNumber(type) || type.kind === "boolean" ? new NumericKeyTable(type) : new ValueTable(),
    );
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

  private encode(keys: readonly Vector[], length: number, insert: boolean): Int32Array {
    if (keys.length === 0) return new Int32Array(length).fill(insert || this.size > 0 ? 0 : NO_GROUP);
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
  for (let row = 0, next = from; next < to; row++) if (groups[row] === next) rows[next++ - from] = row;
  return rows;
}
