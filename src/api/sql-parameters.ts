// The work of `spark.sql`: a statement, and the values and frames that it names.
import type { Relation } from "../plan/relation.js";
import { runSql } from "../sql/run-statement.js";
import { entriesOf, isList } from "./arguments.js";
import { isSubquery } from "./column/subquery.js";
import type { SparkSession } from "./session.js";
import { toSqlArguments } from "./to-term.js";

/** Quoted text and comments, which stay as they are, or else `{name}` or `{name.column}`. */
const PLACEHOLDER = /'(?:[^'\\]|\\.)*'?|"(?:[^"\\]|\\.)*"?|`[^`]*`?|--[^\n]*|\/\*.*?(?:\*\/|$)|\{(\w+)(\.\w+)?\}/gs;

let viewCount = 0;

/** In PySpark's `{name}`, a frame stands as a view for the length of the statement, and anything else as `:name`. */
export function runStatement({ state, catalog }: SparkSession, text: string, args: unknown): Relation {
  if (isList(args)) return runSql(state, text, toSqlArguments(args));
  const entries = entriesOf("The parameters of sql", args).map(([name, value]) => [String(name), value] as const);
  const values = new Map(entries.filter(([, value]) => !isSubquery(value)));
  const views = new Map<string, string>();
  try {
    for (const [name, value] of entries) {
      if (!isSubquery(value)) continue;
      const view = `_parameter_${++viewCount}`;
      state.createView(view, value.relation);
      views.set(name, view);
    }
    const filled = text.replace(PLACEHOLDER, (whole, name: string, column: string | undefined) => {
      const standIn = views.get(name) ?? (values.has(name) ? `:${name}` : undefined);
      return standIn === undefined ? whole : standIn + (column ?? "");
    });
    return runSql(state, filled, toSqlArguments(values));
  } finally {
    for (const view of views.values()) catalog.dropTempView(view);
  }
}
