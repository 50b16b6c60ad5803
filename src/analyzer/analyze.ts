// Turns a query as written into a plan, in one pass from its leaves up.
import { withinLimits } from "../errors/limits.js";
import type { AnalyzedRelation, Relation } from "../plan/relation.js";
import { nameTerm, type Term } from "../plan/term.js";
import { Context } from "./context.js";
import type { Environment } from "./environment.js";
import { ColumnSource } from "./names/column-source.js";
import { columnOfFrame } from "./names/frame-column.js";
import { analyzeDrop, analyzeRename, analyzeWithColumns } from "./relations/columns.js";
import { analyzeWith } from "./relations/common-tables.js";
import { analyzeFilter, analyzeSort } from "./relations/filter-sort.js";
import { analyzeJoin } from "./relations/join.js";
import { analyzePivot } from "./relations/pivot.js";
import { analyzeDistinct, analyzeLimit, analyzeRowPick } from "./relations/row-picks.js";
import { analyzeSetOperation } from "./relations/set-operation.js";
import { analyzeLateralView, analyzeTableFunction } from "./relations/table-functions.js";
import { analyzeAlias, analyzeTable } from "./relations/tables.js";
import { analyzeUnpivot } from "./relations/unpivot.js";
import { analyzeValues } from "./relations/values.js";
import { analyzeSelect } from "./select/select.js";

type Rule<Kind> = (relation: Extract<Relation, { kind: Kind }>, context: Context) => AnalyzedRelation;

const RULES: { readonly [Kind in Relation["kind"]]: Rule<Kind> } = {
  analyzed: (relation) => relation,
  table: analyzeTable,
  values: analyzeValues,
  tableFunction: analyzeTableFunction,
  alias: analyzeAlias,
  select: analyzeSelect,
  withColumns: analyzeWithColumns,
  drop: analyzeDrop,
  rename: analyzeRename,
  filter: analyzeFilter,
  sort: analyzeSort,
  limit: analyzeLimit,
  tail: analyzeRowPick,
  sample: analyzeRowPick,
  distinct: analyzeDistinct,
  join: analyzeJoin,
  set: analyzeSetOperation,
  lateralView: analyzeLateralView,
  pivot: analyzePivot,
  unpivot: analyzeUnpivot,
  with: analyzeWith,
};

function dispatch(relation: Relation, context: Context): AnalyzedRelation {
  return (RULES[relation.kind] as Rule<Relation["kind"]>)(relation, context);
}

/** Resolves names and types, and raises every fault that can be seen without reading a row. */
export function analyze(relation: Relation, environment: Environment): AnalyzedRelation {
  return withinLimits(() => new Context(environment, dispatch).analyze(relation));
}

/** `df.col(name)`: a term that stands for this frame's column wherever the frame ends up. */
export function resolveColumn(frame: AnalyzedRelation, name: string | Term, environment: Environment): Term {
  const source = new ColumnSource(frame, environment.settings);
  return columnOfFrame(source, typeof name === "string" ? nameTerm(name) : name);
}
