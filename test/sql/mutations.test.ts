import fc from "fast-check";
import { MullionError } from "mullion";
import { expect, it } from "vitest";
import { tokenize } from "../../src/sql/lexer.js";
import { projectFiles, readProjectFile } from "../support/project-files.js";
import { parseRecording } from "../support/spark-answers.js";
import { sessionAfter } from "./session.js";

const RECORDINGS = ["test/sql", "test/analyzer/select", "test/analyzer/window"].flatMap((folder) =>
  projectFiles(folder, ".spark.sql"),
);
const IS_QUERY = /^(select|from|table|with|values)\b/;

const EDITS = {
  drop: (tokens, i) => tokens.toSpliced(i, 1),
  double: (tokens, i) => tokens.toSpliced(i, 0, tokens[i]),
  swap: (tokens, i, other) => tokens.with(i, tokens[other % tokens.length]).with(other % tokens.length, tokens[i]),
  replace: (tokens, i, other, vocabulary) => tokens.with(i, vocabulary[other % vocabulary.length]),
};

function tokensOf(text) {
  return tokenize(text)
    .slice(0, -1)
    .map(({ start, end }) => text.slice(start, end));
}

/** One of the statements, after one or two edits. */
function mutantOf(statements) {
  const tokenLists = statements.map(tokensOf);
  const vocabulary = [...new Set(tokenLists.flat())];
  const choice = fc.noBias(fc.nat());
  const edit = fc.tuple(fc.constantFrom(...Object.values(EDITS)), choice, choice);
  return fc
    .tuple(fc.noBias(fc.constantFrom(...tokenLists)), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([valid, edits]) =>
      edits.reduce((tokens, [apply, i, other]) => apply(tokens, i % tokens.length, other, vocabulary), valid).join(" "),
    );
}

it.each(RECORDINGS)("answers mutants of %s with a result or a MullionError", (path) => {
  const valid = parseRecording(readProjectFile(path))
    .filter(({ answer }) => !answer[0].startsWith("error "))
    .map(({ query }) => query.replace(/^(--.*\s+)*/, ""));
  const setUp = valid.slice(
    0,
    valid.findIndex((text) => IS_QUERY.test(text)),
  );
  const shared = sessionAfter(...setUp);
  const outcomes = new Set();
  const hasOutcome = (text) => {
    const spark = IS_QUERY.test(text) ? shared : sessionAfter(...setUp);
    try {
      spark.sql(text).showString();
      outcomes.add("result");
    } catch (error) {
      if (!(error instanceof MullionError) || error.condition === "INTERNAL_ERROR") throw error;
      outcomes.add(error.condition);
    }
  };
  fc.assert(fc.property(mutantOf(valid), hasOutcome), { seed: 43, numRuns: 300, endOnFailure: true });
  expect([...outcomes]).toEqual(expect.arrayContaining(["result", "PARSE_SYNTAX_ERROR"]));
});
