import type { AnalyzedRelation } from "../plan/relation.js";
import { queryBody, withClause } from "./grammar/query.js";
import { parseWhole } from "./parse.js";
import type { Parser, SqlArguments } from "./parser.js";
import type { SessionState } from "./session-state.js";
import { type Command, resultRows } from "./statements/command.js";
import { DATABASE_STATEMENTS } from "./statements/databases.js";
import { DESCRIBE_STATEMENTS } from "./statements/describe.js";
import { insert, INSERT_STATEMENTS } from "./statements/inserts.js";
import { SETTING_STATEMENTS } from "./statements/settings.js";
import { SHOW_STATEMENTS } from "./statements/show.js";
import { TABLE_STATEMENTS } from "./statements/tables.js";
import { UPKEEP_STATEMENTS } from "./statements/upkeep.js";
import { VIEW_STATEMENTS } from "./statements/views.js";
import { analyzeWritten, withText } from "./written-query.js";

const STATEMENTS = [
  TABLE_STATEMENTS,
  VIEW_STATEMENTS,
  INSERT_STATEMENTS,
  DATABASE_STATEMENTS,
  SETTING_STATEMENTS,
  SHOW_STATEMENTS,
  DESCRIBE_STATEMENTS,
  UPKEEP_STATEMENTS,
].flat();

/** The openings of Spark's other statements. */
const UNSERVED = new RegExp(
  "^(?:UPDATE|DELETE FROM|MERGE|DECLARE|BEGIN|CALL|EXECUTE IMMEDIATE|COMMENT ON|GRANT|REVOKE|REFRESH|REPLACE TABLE|" +
    "(?:ADD|LIST|ALTER|ANALYZE|SHOW) \\w+|(?:CREATE|DROP) (?:OR REPLACE )?(?:TEMP |TEMPORARY )?" +
    "(?:FUNCTION|TABLE|VAR|VARIABLE|INDEX|PROCEDURE|MATERIALIZED VIEW|STREAMING TABLE|FLOW))\\b",
);
const LONGEST_OPENING = 6;

function statement(parser: Parser): Command {
  if (parser.atEnd()) throw parser.error("PARSE_EMPTY_STATEMENT", "The text holds no statement.");
  const known = STATEMENTS.find(([opening]) => parser.accept(...opening.split(" ")));
  if (known !== undefined) return known[1](parser);
  const common = withClause(parser);
  if (parser.accept("INSERT")) return insert(parser, common);
  const unserved = UNSERVED.exec(
    Array.from({ length: LONGEST_OPENING }, (_, ahead) => parser.peek(ahead).key).join(" "),
  );
  if (unserved !== null) throw parser.unsupported(unserved[0]);
  const query = withText(parser, 0, queryBody(parser, common));
  return (state) => analyzeWritten(query, state);
}

/** A query is analysed, and left to run later. Any other statement takes effect now. */
export function runSql(state: SessionState, text: string, args?: SqlArguments): AnalyzedRelation {
  return parseWhole(text, statement, args)(state) ?? resultRows("", []);
}
