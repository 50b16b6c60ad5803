import { analyze } from "../../analyzer/analyze.js";
import type { Environment } from "../../analyzer/environment.js";
import { MullionError } from "../../errors/mullion-error.js";
import { keepColumns } from "../../plan/operators.js";
import type { AnalyzedRelation, Relation } from "../../plan/relation.js";
import { nameKey } from "../../settings/name-key.js";
import type { Settings } from "../../settings/settings.js";
import { newTable } from "../catalog/creation.js";
import { checkDistinctColumns } from "../catalog/names.js";
import { entryAt, type Slot } from "../catalog/session-catalog.js";
import { multipartName, newName } from "../grammar/names.js";
import type { Parser } from "../parser.js";
import type { SessionState } from "../session-state.js";
import { analyzeWritten, type ParsedQuery, withText } from "../written-query.js";
import { commentClause, properties } from "./clauses.js";
import { type Command, effect, type StatementRule } from "./command.js";
import { tableClauses } from "./table-clauses.js";

interface ViewKind {
  readonly replace: boolean;
  readonly scope: "lasting" | "temporary" | "global";
}

/** A view keeps the settings and the current database that it was made under. */
function viewEnvironment(state: SessionState, slot: Slot): Environment {
  const { catalog, settings } = state;
  const searched = [catalog.temporaryViews, catalog.current];
  const findForLastingView = (name: readonly string[]): Relation | undefined => {
    const found = state.findTable(name, searched.slice(1));
    if (found !== undefined && catalog.find(name, searched.slice(1))?.namespace.isTemporary !== true) return found;
    if (catalog.find(name) === undefined) return undefined;
    const message = `${slot.key} cannot read the temporary view ${name.join(".")}. Make it TEMPORARY too.`;
    throw new MullionError("INVALID_TEMP_OBJ_REFERENCE", message);
  };
  return {
    settings,
    findTable: (name) => (slot.namespace.isTemporary ? state.findTable(name, searched) : findForLastingView(name)),
    findUserFunction: (name) => state.findUserFunction(name),
  };
}

/** A view keeps the columns that it was made with, whatever `*` has come to mean. */
function withColumnsOf(
  slot: Slot,
  relation: AnalyzedRelation,
  names: readonly string[],
  settings: Settings,
): AnalyzedRelation {
  const { output } = relation.plan;
  if (output.length === names.length && output.every(({ name }, index) => name === names[index])) return relation;
  const kept = names.map((name) => {
    const column = output.find((other) => nameKey(other.name, settings) === nameKey(name, settings));
    if (column !== undefined) return column;
    const message = `The query of the view ${slot.key} no longer has the column ${name}. Make the view anew.`;
    throw new MullionError("INCOMPATIBLE_VIEW_SCHEMA_CHANGE", message);
  });
  return { kind: "analyzed", plan: keepColumns(relation.plan, kept) };
}

/** Gives the function that analyses a view's query, now and whenever the catalog has changed. */
export function viewDefinition(
  state: SessionState,
  slot: Slot,
  query: ParsedQuery,
  columns?: readonly string[],
): () => AnalyzedRelation {
  const environment = viewEnvironment(state, slot);
  let names: readonly string[] | undefined;
  return () => {
    const analyzed = analyzeWritten(query, environment);
    names ??= analyzed.plan.output.map((column) => column.name);
    const input = withColumnsOf(slot, analyzed, names, environment.settings);
    checkDistinctColumns(columns ?? names, environment.settings);
    if (columns === undefined) return input;
    if (columns.length === names.length) return analyze({ kind: "alias", input, columns }, environment);
    const message = `The view ${slot.key} names ${columns.length} columns, and its query has ${names.length}.`;
    throw new MullionError("CREATE_VIEW_COLUMN_ARITY_MISMATCH", message);
  };
}

function viewColumn(parser: Parser): string {
  const name = newName(parser);
  commentClause(parser);
  return name;
}

/** Of the clauses before AS, only the comment is kept. */
function viewComment(parser: Parser): string | undefined {
  let comment: string | undefined;
  for (;;) {
    if (parser.at("COMMENT")) comment = commentClause(parser);
    else if (parser.accept("TBLPROPERTIES")) properties(parser);
    else return comment;
  }
}

/** `CREATE TEMPORARY VIEW v USING csv OPTIONS (path '…')`. */
function viewOfFiles(parser: Parser, name: readonly string[], { replace, scope }: ViewKind): Command {
  const clauses = tableClauses(parser);
  return effect((state) => {
    const slot = state.catalog.temporarySlot(name, scope === "global");
    if (!replace) state.catalog.checkVacant(slot);
    state.catalog.put(slot, newTable(state, clauses));
  });
}

function createView(parser: Parser, kind: ViewKind): Command {
  const { replace, scope } = kind;
  const start = parser.peek();
  const ifNotExists = parser.accept("IF", "NOT", "EXISTS");
  if (ifNotExists && (replace || scope !== "lasting")) {
    const condition = replace ? "CREATE_VIEW_WITH_IF_NOT_EXISTS_AND_REPLACE" : "INVALID_SQL_SYNTAX";
    throw parser.error(condition, "IF NOT EXISTS goes with neither OR REPLACE nor TEMPORARY.", start);
  }
  const name = multipartName(parser);
  const isOfFiles = parser.peek(parser.at("(") ? parser.pastBrackets() : 0).key === "USING";
  if (isOfFiles && scope !== "lasting") return viewOfFiles(parser, name, kind);
  const columns = parser.at("(") ? parser.bracketedList(() => viewColumn(parser)) : undefined;
  const comment = viewComment(parser);
  parser.expect("AS");
  const query = withText(parser, parser.peek().start, parser.query());
  return effect((state) => {
    const { catalog } = state;
    const slot = scope === "lasting" ? catalog.newSlot(name) : catalog.temporarySlot(name, scope === "global");
    const existing = entryAt(slot);
    if (ifNotExists && existing !== undefined) return;
    if (replace && scope === "lasting" && existing?.kind === "table") {
      throw new MullionError("EXPECT_VIEW_NOT_TABLE", `${name.join(".")} is a table. Drop it, or pick another name.`);
    }
    state.defineView(slot, viewDefinition(state, slot, query, columns), { replace, comment });
  });
}

const SCOPES = [
  ["", "lasting"],
  ["TEMP ", "temporary"],
  ["TEMPORARY ", "temporary"],
  ["GLOBAL TEMP ", "global"],
  ["GLOBAL TEMPORARY ", "global"],
] as const;

export const VIEW_STATEMENTS = SCOPES.flatMap(([words, scope]): StatementRule[] => [
  [`CREATE ${words}VIEW`, (parser) => createView(parser, { replace: false, scope })],
  [`CREATE OR REPLACE ${words}VIEW`, (parser) => createView(parser, { replace: true, scope })],
]);
