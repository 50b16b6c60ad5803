// Remembers the SQL behind a plan, for what a cluster can only be sent as text, such as a recursive CTE.
import { analyze } from "../analyzer/analyze.js";
import type { Environment } from "../analyzer/environment.js";
import type { Plan } from "../plan/plan.js";
import type { AnalyzedRelation, Relation } from "../plan/relation.js";
import type { Parser, SqlArguments } from "./parser.js";

export interface ParsedQuery {
  readonly relation: Relation;
  readonly text: string;
  readonly args: SqlArguments;
}

export interface WrittenQuery extends Omit<ParsedQuery, "relation"> {
  /** Each table or view that the text reads, by the last part of its name. */
  readonly tables: ReadonlyMap<string, Plan>;
}

const writtenQueries = new WeakMap<Plan, WrittenQuery>();

/** Known only for the root of a query, or of a view, that was given as SQL. */
export function writtenQueryOf(plan: Plan): WrittenQuery | undefined {
  return writtenQueries.get(plan);
}

/** Pairs a query that has just been read with its text, which began at the offset `start`. */
export function withText(parser: Parser, start: number, relation: Relation): ParsedQuery {
  return { relation, text: parser.text.slice(start, parser.peek().start), args: parser.args };
}

export function analyzeWritten({ relation, text, args }: ParsedQuery, environment: Environment): AnalyzedRelation {
  const tables = new Map<string, Plan>();
  const analyzed = analyze(relation, {
    settings: environment.settings,
    findUserFunction: (name) => environment.findUserFunction(name),
    findTable: (name) => {
      const table = environment.findTable(name);
      if (table?.kind === "analyzed") tables.set(name[name.length - 1], table.plan);
      return table;
    },
  });
  const isJustATable = [...tables.values()].includes(analyzed.plan);
  if (!isJustATable) writtenQueries.set(analyzed.plan, { text, args, tables });
  return analyzed;
}
