import fc from "fast-check";
import { MullionError } from "mullion";
import { expect, it } from "vitest";
import { tokenize } from "../../src/sql/lexer.js";
import { readProjectFile } from "../support/project-files.js";
import { parseRecording } from "../support/spark-answers.js";
import { sessionAfter } from "./session.js";

const SETUP = [
  "create database statements",
  "create table t (id int, k string, v int, a int, b string) partitioned by (p string)",
  "insert into t values (1, 'a', 10, 1, 'x', 'p1'), (2, 'a', null, 2, null, 'p2'), (3, null, 30, 3, 'y', null)",
  "create temp view words(order, limit, values, case, interval, all, left, end) as select 1, 2, 3, 4, 5, 6, 7, 8",
];

/** The tokens of every statement in these recordings that Spark accepted. */
const VALID = ["literals", "names", "expressions", "queries", "statements"]
  .flatMap((name) => parseRecording(readProjectFile(`test/sql/${name}.spark.sql`)))
  .filter(({ answer }) => !answer[0].startsWith("error "))
  .map(({ query }) =>
    tokenize(query)
      .map(({ start, end }) => query.slice(start, end))
      .slice(0, -1),
  );
const VOCABULARY = [...new Set(VALID.flat())];

const EDITS = {
  drop: (tokens, i) => tokens.toSpliced(i, 1),
  double: (tokens, i) => tokens.toSpliced(i, 0, tokens[i]),
  swap: (tokens, i, other) => tokens.with(i, tokens[other % tokens.length]).with(other % tokens.length, tokens[i]),
  replace: (tokens, i, other) => tokens.with(i, VOCABULARY[other % VOCABULARY.length]),
};

const choice = fc.noBias(fc.nat());
const mutant = fc
  .tuple(
    fc.noBias(fc.constantFrom(...VALID)),
    fc.array(fc.tuple(fc.constantFrom(...Object.values(EDITS)), choice, choice), { minLength: 1, maxLength: 2 }),
  )
  .map(([valid, edits]) =>
    edits.reduce((tokens, [edit, i, other]) => edit(tokens, i % tokens.length, other), valid).join(" "),
  );

it("answers mutated SQL with a result or a MullionError", () => {
  const outcomes = new Set();
  const hasOutcome = (text) => {
    try {
      sessionAfter(...SETUP)
        .sql(text)
        .showString();
      outcomes.add("result");
    } catch (error) {
      if (!(error instanceof MullionError) || error.condition === "INTERNAL_ERROR") throw error;
      outcomes.add(error.condition);
    }
  };
  fc.assert(fc.property(mutant, hasOutcome), { seed: 43, numRuns: 4000, endOnFailure: true });
  expect([...outcomes]).toEqual(expect.arrayContaining(["result", "PARSE_SYNTAX_ERROR", "UNRESOLVED_COLUMN"]));
}, 120_000);
