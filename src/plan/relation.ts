// Queries as a user wrote them, through the API or in SQL. The analyzer turns them into `Plan`s.
import type { Attribute } from "./expression.js";
import type { JoinType, Plan } from "./plan.js";
import type { CallTerm, SortTerm, Term, WindowSpecTerm } from "./term.js";

export type Relation =
  | AnalyzedRelation
  | TableRelation
  | ValuesRelation
  | TableFunctionRelation
  | AliasRelation
  | SelectRelation
  | WithColumnsRelation
  | DropRelation
  | RenameRelation
  | FilterRelation
  | SortRelation
  | LimitRelation
  | TailRelation
  | SampleRelation
  | DistinctRelation
  | JoinRelation
  | SetRelation
  | LateralViewRelation
  | PivotRelation
  | UnpivotRelation
  | WithRelation;

/** What analysis gives, and what a DataFrame holds. A query built on it does not analyse it again. */
export interface AnalyzedRelation {
  readonly kind: "analyzed";
  readonly plan: Plan;
  /** By column id: the names that may stand before the column's own, as in `db.t.a`. */
  readonly qualifiers?: ReadonlyMap<number, readonly string[]>;
  /** For a table or a lasting view: its name, after those of its catalog and database. */
  readonly fullName?: readonly string[];
  /** The key columns that a USING join dropped, which a qualified name still reaches. */
  readonly hidden?: readonly Attribute[];
  /** The relation under this one, in which a filter or a sort finds the columns that this one dropped. */
  readonly beneath?: AnalyzedRelation;
  /** The query as written, if it aggregates: a filter or a sort on top may add aggregates to it. */
  readonly aggregation?: SelectRelation;
  readonly lineage?: Lineage;
}

/** What a relation was made from, by which `df.col` tells the sides of a self-join apart. */
export interface Lineage {
  readonly parents: readonly AnalyzedRelation[];
  /** The parent's column ids, to the ones that they have here. */
  readonly newIds?: ReadonlyMap<number, number>;
  /** Whether ids were changed here or in any ancestor. */
  readonly selfJoined: boolean;
}

/** A CTE, a view, a table, or ``format.`path` ``. */
export interface TableRelation {
  readonly kind: "table";
  readonly name: readonly string[];
}

/** Its columns are `col1`, `col2` and so on. */
export interface ValuesRelation {
  readonly kind: "values";
  readonly rows: readonly (readonly Term[])[];
}

/** `range(...)` or a generator in FROM. */
export interface TableFunctionRelation {
  readonly kind: "tableFunction";
  readonly name: string;
  readonly args: readonly Term[];
  readonly namedArgs?: CallTerm["namedArgs"];
}

/** Names the relation, its columns by position, or both. */
export interface AliasRelation {
  readonly kind: "alias";
  readonly input: Relation;
  readonly name?: string;
  readonly columns?: readonly string[];
}

/** One item of GROUP BY. In a rollup or a cube, each list of terms goes in or out as a whole. */
export type GroupingItem =
  | { readonly kind: "key"; readonly term: Term }
  | { readonly kind: "rollup" | "cube"; readonly units: readonly (readonly Term[])[] }
  /** `columns` gives the keys their order, where it is not that of their first use in `sets`. */
  | { readonly kind: "sets"; readonly sets: readonly (readonly Term[])[]; readonly columns?: readonly Term[] };

/** An int literal among the keys is a place in the select list. "all" is ORDER BY ALL. */
export type Ordering =
  readonly SortTerm[] | { readonly kind: "all"; readonly descending: boolean; readonly nullsFirst: boolean };

/** SQL's SELECT with the clauses that see its names; also `select` and `agg`. It aggregates if anything in it does. */
export interface SelectRelation {
  readonly kind: "select";
  /** Absent without FROM: one row of no columns. */
  readonly input?: Relation;
  readonly items: readonly Term[];
  /** An int literal as a key is a place in `items`, unless `keysFirst` is set. */
  readonly groupBy?: readonly GroupingItem[] | "all";
  /** Outputs the grouping keys before `items`, as `groupBy().agg()` and `|> AGGREGATE` do. */
  readonly keysFirst?: boolean;
  /** A pipe operator, past which no name reaches. With `keysFirst` it is `|> AGGREGATE`; without, it may not aggregate. */
  readonly pipe?: boolean;
  readonly having?: Term;
  readonly windows?: readonly (readonly [name: string, spec: WindowSpecTerm])[];
  readonly qualify?: Term;
  readonly distinct?: boolean;
  readonly orderBy?: Ordering;
}

/** Replaces the columns that have these names, and appends the others. */
export interface WithColumnsRelation {
  readonly kind: "withColumns";
  readonly input: Relation;
  readonly columns: readonly (readonly [name: string, value: Term])[];
  /** `|> SET` appends nothing. */
  readonly mustExist?: boolean;
}

/** A string is a column's whole name. What matches no column is passed over. */
export interface DropRelation {
  readonly kind: "drop";
  readonly input: Relation;
  readonly columns: readonly (string | Term)[];
}

/** Renames in order. What matches no column is passed over. */
export interface RenameRelation {
  readonly kind: "rename";
  readonly input: Relation;
  readonly renames: readonly (readonly [from: string, to: string])[];
}

export interface FilterRelation {
  readonly kind: "filter";
  readonly input: Relation;
  readonly condition: Term;
}

export interface SortRelation {
  readonly kind: "sort";
  readonly input: Relation;
  readonly orderBy: Ordering;
}

export interface LimitRelation {
  readonly kind: "limit";
  readonly input: Relation;
  readonly count?: Term;
  readonly offset?: Term;
}

export interface TailRelation {
  readonly kind: "tail";
  readonly input: Relation;
  readonly count: number;
}

export interface SampleRelation {
  readonly kind: "sample";
  readonly input: Relation;
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly withReplacement: boolean;
  readonly seed: bigint;
}

/** Without `columns`, all of them. */
export interface DistinctRelation {
  readonly kind: "distinct";
  readonly input: Relation;
  readonly columns?: readonly string[];
}

/** A cross join is an inner join with no condition. */
export interface JoinRelation {
  readonly kind: "join";
  readonly type: JoinType;
  readonly left: Relation;
  readonly right: Relation;
  readonly condition?: Term;
  readonly using?: readonly string[] | "natural";
  /** The right side may read the left's columns. Only for an inner or a left join. */
  readonly lateral?: boolean;
}

export interface SetRelation {
  readonly kind: "set";
  readonly operation: "union" | "intersect" | "except";
  readonly all: boolean;
  readonly left: Relation;
  readonly right: Relation;
  readonly byName?: { readonly allowMissingColumns: boolean };
}

export interface LateralViewRelation {
  readonly kind: "lateralView";
  readonly input: Relation;
  readonly generator: Term;
  readonly outer: boolean;
  readonly name?: string;
  readonly columns: readonly string[];
}

export interface PivotRelation {
  readonly kind: "pivot";
  readonly input: Relation;
  /** SQL leaves it out, and groups by every column that the pivot does not read. */
  readonly groupBy?: readonly Term[];
  /** Several columns come as a call of `struct`, and so does each value. */
  readonly column: Term;
  /** Constants, each with or without an alias. */
  readonly values: readonly Term[];
  readonly aggregates: readonly Term[];
}

export interface UnpivotRelation {
  readonly kind: "unpivot";
  readonly input: Relation;
  /** Either of `ids` and `groups` may be left out, and is then every column that the other does not name. */
  readonly ids?: readonly Term[];
  /** Each group becomes a row, and has one term for each of `valueColumns`. */
  readonly groups?: readonly { readonly terms: readonly Term[]; readonly name?: string }[];
  readonly nameColumn: string;
  readonly valueColumns: readonly string[];
  readonly includeNulls: boolean;
}

export interface CommonTable {
  readonly name: string;
  readonly columns?: readonly string[];
  readonly query: Relation;
  /** MAX RECURSION LEVEL. */
  readonly maxLevels?: number;
}

export interface WithRelation {
  readonly kind: "with";
  readonly recursive: boolean;
  readonly tables: readonly CommonTable[];
  readonly input: Relation;
}
