// A `.spark.sql` file holds queries, each followed by real Spark's answer on lines that start with "--> ".
// test/spark/record.py writes those lines.
import { MullionError } from "mullion";
import { expect } from "vitest";

const ANSWER = "--> ";

export function parseRecording(text) {
  const cases = [];
  let pending = [];
  for (const line of text.split("\n")) {
    if (line.startsWith(ANSWER)) {
      cases.at(-1).answer.push(line.slice(ANSWER.length));
      continue;
    }
    pending.push(line);
    if (line.startsWith("--") || !line.trimEnd().endsWith(";")) continue;
    cases.push({ query: pending.join("\n").trim().slice(0, -1), answer: [] });
    pending = [];
  }
  return cases;
}

/** Mullion's answer to a query, in the form that Spark's is recorded in. */
function answerOf(spark, query) {
  try {
    const frame = spark.sql(query);
    if (frame.columns.length === 0) return ["ok"];
    const table = frame.toDF(...frame.columns.map(() => "c")).showString(1000, false);
    return [frame.schema.simpleString().replaceAll("\n", "\\n"), ...table.trimEnd().split("\n").slice(3, -1)];
  } catch (error) {
    if (!(error instanceof MullionError)) throw error;
    return [`error ${error.condition}`, error.message];
  }
}

function endsInOrderBy(query) {
  let outermost = query;
  for (let before; before !== outermost;) [before, outermost] = [outermost, outermost.replace(/\([^()]*\)/g, "")];
  return /\border\s+by\b/i.test(outermost);
}

/** Sums of doubles, and the functions of `Math`, may differ from the JVM's in their last digits. */
function roundDoubles(line) {
  return line.replace(/-?\d+\.\d+(E-?\d+)?/g, (text) => Number(text).toPrecision(11)).replace(/ +\|/g, "|");
}

export function expectSparkAnswer(spark, { query, answer }) {
  expect(answer, "This query has no recorded answer").not.toEqual([]);
  const actual = answerOf(spark, query);
  if (answer[0] === "error *") {
    // Spark has no name for this fault yet.
    expect(actual[0]).toMatch(/^error (?!INTERNAL_ERROR)/);
  } else if (answer[0].startsWith("error ")) {
    expect(actual[0], actual[1]).toBe(answer[0]);
  } else {
    const comparable = ([schema, ...rows]) => {
      const lines = query.includes("-- approximately") ? rows.map(roundDoubles) : rows;
      return [schema, ...(endsInOrderBy(query) ? lines : lines.toSorted()).map((line) => line.split("|"))];
    };
    expect(comparable(actual)).toEqual(comparable(answer));
  }
}
