// `df.col("a")`: makes the term for a column of one particular frame, and finds that column again in a later frame.
import { MullionError } from "../../errors/mullion-error.js";
import { foldTree } from "../../plan/descent.js";
import type { Attribute } from "../../plan/expression.js";
import type { AnalyzedRelation } from "../../plan/relation.js";
import type { FrameColumnTerm, Term } from "../../plan/term.js";
import type { ColumnSource } from "./column-source.js";
import { unresolvedColumn } from "./matching.js";

export function columnOfFrame(source: ColumnSource, name: Term): Term {
  const owner = source.relation;
  if (name.kind === "star") return { ...name, owner };
  if (name.kind !== "name") return name;
  const found = source.find(name.parts);
  if (found === undefined)
    throw unresolvedColumn(
      name.parts,
      source.columns.map((column) => column.name),
    );
  return { kind: "frameColumn", attribute: found.value, owner, fields: found.fields };
}

/** The id that a column has some steps away from its owner. Two ids at the same distance are an ambiguity. */
interface Trace {
  readonly ids: readonly number[];
  readonly distance: number;
}

function trace(root: AnalyzedRelation, { attribute, owner }: FrameColumnTerm): Trace | undefined {
  const parentsOf = (relation: AnalyzedRelation): readonly AnalyzedRelation[] =>
    relation === owner ? [] : (relation.lineage?.parents ?? []);
  return foldTree<AnalyzedRelation, Trace | undefined>(root, parentsOf, (relation, traceOf) => {
    if (relation === owner) return { ids: [attribute.id], distance: 0 };
    const traces = parentsOf(relation).flatMap((parent) => traceOf(parent) ?? []);
    if (traces.length === 0) return undefined;
    const distance = Math.min(...traces.map((found) => found.distance));
    const ids = [...new Set(traces.flatMap((found) => (found.distance === distance ? found.ids : [])))];
    const newIds = relation.lineage?.newIds;
    return newIds ? { ids: ids.map((id) => newIds.get(id) ?? id), distance } : { ids, distance: distance + 1 };
  });
}

export function findFrameColumn(source: ColumnSource, term: FrameColumnTerm): Attribute | undefined {
  const { id, name } = term.attribute;
  const traced = source.relation.lineage?.selfJoined ? trace(source.relation, term) : undefined;
  const ids = traced?.ids ?? [id];
  const visible = ids.flatMap((candidate) => source.columnWithId(candidate) ?? []);
  const columns = visible.length > 0 ? visible : ids.flatMap((candidate) => source.findById(candidate) ?? []);
  if (columns.length > 1) {
    throw new MullionError(
      "AMBIGUOUS_COLUMN_REFERENCE",
      `The frame of column "${name}" is on both sides of a join. Give each side an alias, as in df.alias("a"), and write col("a.${name}").`,
    );
  }
  return columns.length === 0 ? undefined : { ...columns[0], name };
}

/** A filter or a sort that cannot reach the column of an earlier frame takes the one that now has its name. */
export function findSuccessor(source: ColumnSource, term: FrameColumnTerm): Attribute | undefined {
  if (!source.looksBeneath || trace(source.relation, term) === undefined) return undefined;
  return source.match([term.attribute.name])?.value;
}

export function foreignColumn({ attribute }: FrameColumnTerm): MullionError {
  return new MullionError(
    "CANNOT_RESOLVE_DATAFRAME_COLUMN",
    `Column "${attribute.name}" belongs to another frame, or was dropped or replaced since. Use col("${attribute.name}") to find it by name.`,
  );
}
