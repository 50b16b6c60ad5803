import type { Plan } from "../../src/plan/plan.js";
import { runSql } from "../../src/sql/run-statement.js";
import { SessionState } from "../../src/sql/session-state.js";

/** Analyses SQL in a session of its own that has these views, given as name and query. */
export function plannerWith(views: Record<string, string>): (query: string) => Plan {
  const state = new SessionState();
  for (const [name, query] of Object.entries(views)) state.createView(name, runSql(state, query));
  return (query) => runSql(state, query).plan;
}
