// Statements that look after a session, and change no query's answer.
import { MullionError } from "../../errors/mullion-error.js";
import { multipartName, name } from "../grammar/names.js";
import type { Parser } from "../parser.js";
import { withText } from "../written-query.js";
import { properties } from "./clauses.js";
import { type Command, effect, type StatementRule } from "./command.js";
import { viewDefinition } from "./views.js";

function cache(parser: Parser, lazy: boolean): Command {
  const table = multipartName(parser);
  if (parser.accept("OPTIONS")) properties(parser);
  const query =
    parser.accept("AS") || !parser.atEnd() ? withText(parser, parser.peek().start, parser.query()) : undefined;
  return effect((state) => {
    if (query !== undefined) {
      const slot = state.catalog.temporarySlot(table, false);
      state.defineView(slot, viewDefinition(state, slot, query), { replace: false });
    }
    state.cache.add(state.catalog.lookUp(table).entry, { lazy });
  });
}

function uncache(parser: Parser): Command {
  const ifExists = parser.accept("IF", "EXISTS");
  const table = multipartName(parser);
  return effect(({ catalog, cache }) => {
    if (!ifExists || catalog.find(table) !== undefined) cache.remove(catalog.lookUp(table).entry);
  });
}

/** Files are listed anew at each read and no statistics are kept, so only cached rows can be out of date. */
function refresh(parser: Parser): Command {
  const table = multipartName(parser);
  return effect(({ catalog, cache }) => {
    catalog.lookUp(table);
    cache.refresh();
  });
}

function analyzeTable(parser: Parser): Command {
  const command = refresh(parser);
  parser.expect("COMPUTE", "STATISTICS");
  if (parser.accept("FOR", "COLUMNS")) parser.list(() => name(parser));
  else if (!parser.accept("FOR", "ALL", "COLUMNS")) parser.accept("NOSCAN");
  return command;
}

function dropFunction(parser: Parser): Command {
  const ifExists = parser.accept("IF", "EXISTS");
  const dropped = name(parser);
  return effect((state) => {
    if (state.dropFunction(dropped) || ifExists) return;
    throw new MullionError("ROUTINE_NOT_FOUND", `No function was registered as ${dropped}.`);
  });
}

function clearCache(): Command {
  return effect(({ cache }) => {
    cache.clear();
  });
}

export const UPKEEP_STATEMENTS: readonly StatementRule[] = [
  ["CACHE TABLE", (parser) => cache(parser, false)],
  ["CACHE LAZY TABLE", (parser) => cache(parser, true)],
  ["UNCACHE TABLE", uncache],
  ["CLEAR CACHE", clearCache],
  ["REFRESH TABLE", refresh],
  ["MSCK REPAIR TABLE", refresh],
  ["REPAIR TABLE", refresh],
  ["ANALYZE TABLE", analyzeTable],
  ["DROP TEMPORARY FUNCTION", dropFunction],
];
