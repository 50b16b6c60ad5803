import type { Attribute } from "../../plan/expression.js";

/** Fewer searches than this cost less than an index, and most clauses make only a few. */
const SEARCHES_BEFORE_INDEX = 8;

/** Finds columns by a key, in constant time once that pays: a select list may name each of thousands. */
export class ColumnIndex<Key> {
  private searches = 0;
  private index: Map<Key, Attribute[]> | undefined;

  constructor(
    private readonly columns: readonly Attribute[],
    private readonly keyOf: (column: Attribute) => Key,
  ) {}

  /** Some columns, among them all that have this key. */
  candidates(key: Key): readonly Attribute[] {
    if (++this.searches < SEARCHES_BEFORE_INDEX) return this.columns;
    this.index ??= this.build();
    return this.index.get(key) ?? [];
  }

  private build(): Map<Key, Attribute[]> {
    const index = new Map<Key, Attribute[]>();
    for (const column of this.columns) {
      const key = this.keyOf(column);
      const others = index.get(key);
      if (others === undefined) index.set(key, [column]);
      else others.push(column);
    }
    return index;
  }
}
