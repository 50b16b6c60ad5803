import { CATALOG_NAME } from "../catalog/session-catalog.js";
import { multipartName } from "../grammar/names.js";
import type { Parser } from "../parser.js";
import { commentClause, properties } from "./clauses.js";
import { type Command, effect, type StatementRule } from "./command.js";

function create(parser: Parser): Command {
  const ifNotExists = parser.accept("IF", "NOT", "EXISTS");
  const name = multipartName(parser);
  commentClause(parser);
  if (parser.at("LOCATION")) throw parser.unsupported("A database with a LOCATION");
  if (parser.accept("WITH", "DBPROPERTIES") || parser.accept("WITH", "PROPERTIES")) properties(parser);
  return effect(({ catalog }) => {
    if (!ifNotExists || catalog.findNamespace(name) === undefined) catalog.createDatabase(name);
  });
}

function drop(parser: Parser): Command {
  const ifExists = parser.accept("IF", "EXISTS");
  const name = multipartName(parser);
  const cascade = parser.acceptAny("CASCADE", "RESTRICT") === "CASCADE";
  return effect(({ catalog }) => {
    if (!ifExists || catalog.findNamespace(name) !== undefined) catalog.dropDatabase(name, cascade);
  });
}

function use(parser: Parser): Command {
  if (!parser.atEnd(1)) parser.acceptAny("DATABASE", "SCHEMA", "NAMESPACE");
  const name = multipartName(parser);
  return effect(({ catalog }) => {
    if (name.join(".").toLowerCase() !== CATALOG_NAME) catalog.current = catalog.database(name);
  });
}

export const DATABASE_STATEMENTS: readonly StatementRule[] = [
  ["USE", use],
  ...["DATABASE", "SCHEMA", "NAMESPACE"].flatMap((word): StatementRule[] => [
    [`CREATE ${word}`, create],
    [`DROP ${word}`, drop],
  ]),
];
