// Adds, replaces, drops and renames columns, keeping the others.
import { MullionError } from "../../errors/mullion-error.js";
import { keepColumns, project } from "../../plan/operators.js";
import type { AnalyzedRelation, DropRelation, RenameRelation, WithColumnsRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Context } from "../context.js";
import { transparent } from "../derive.js";
import { ColumnSource } from "../names/column-source.js";
import { findFrameColumn } from "../names/frame-column.js";
import { nameMatcher, repeatedName, unresolvedColumn } from "../names/matching.js";
import { columnFor } from "../operators.js";
import { SelectList } from "../select/select-list.js";
import { planSelectList } from "../select/select.js";

export function analyzeWithColumns(
  { input, columns, mustExist }: WithColumnsRelation,
  context: Context,
): AnalyzedRelation {
  const repeated = repeatedName(
    columns.map(([name]) => name),
    context.settings,
  );
  if (repeated !== undefined)
    throw new MullionError("COLUMN_ALREADY_EXISTS", `Column "${repeated}" is given twice. Keep one.`);

  const source = new ColumnSource(context.analyze(input), context.settings);
  const missing = mustExist ? columns.find(([name]) => source.match([name]) === undefined) : undefined;
  if (missing)
    throw unresolvedColumn(
      [missing[0]],
      source.columns.map(({ name }) => name),
    );
  const list = new SelectList(context, source);
  const add = ([name, child]: readonly [string, Term]): void => {
    list.add({ kind: "alias", names: [name], child, metadata: child.kind === "alias" ? child.metadata : undefined });
  };
  const replacements = new Map(columns.flatMap((entry) => source.named(entry[0]).map((column) => [column, entry])));
  const appended = new Set(columns);
  for (const column of source.columns) {
    const replacement = replacements.get(column);
    if (replacement === undefined) {
      list.output.push(column);
    } else {
      appended.delete(replacement);
      add(replacement);
    }
  }
  for (const entry of appended) add(entry);
  return planSelectList(list, { pipe: mustExist });
}

function idsToDrop(target: string | Term, source: ColumnSource): number[] {
  if (typeof target === "string") return source.named(target).map(({ id }) => id);
  if (target.kind === "frameColumn") {
    const column = target.fields?.length ? undefined : findFrameColumn(source, target);
    return column ? [column.id] : [];
  }
  const found = target.kind === "name" ? source.match(target.parts) : undefined;
  return found?.fields.length === 0 ? [found.value.id] : [];
}

export function analyzeDrop(relation: DropRelation, context: Context): AnalyzedRelation {
  const input = context.analyze(relation.input);
  const source = new ColumnSource(input, context.settings);
  const dropped = new Set(relation.columns.flatMap((target) => idsToDrop(target, source)));
  return transparent(
    input,
    keepColumns(
      input.plan,
      source.columns.filter(({ id }) => !dropped.has(id)),
    ),
  );
}

export function analyzeRename(relation: RenameRelation, context: Context): AnalyzedRelation {
  const input = context.analyze(relation.input);
  const sameName = nameMatcher(context.settings);
  const output = input.plan.output.map((column) =>
    relation.renames.reduce(
      (renamed, [from, to]) => (sameName(renamed.name, from) ? columnFor(to, renamed) : renamed),
      column,
    ),
  );
  return transparent(input, project(input.plan, input.plan.output, output));
}
