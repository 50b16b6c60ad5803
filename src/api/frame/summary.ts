// The plan of `describe` and `summary`: one pass of aggregates, turned into a row for each statistic.
import { MullionError } from "../../errors/mullion-error.js";
import { callTerm, type FrameColumnTerm, type Term } from "../../plan/term.js";
import { DOUBLE, STRING } from "../../types/data-type.js";
import { isNumeric } from "../../types/type-families.js";
import { aliased, castTerm, toLiteralTerm, tryCastTerm } from "../to-term.js";
import type { FrameCore, UntypedFrame } from "./core.js";

export const DESCRIBE_STATISTICS = ["count", "mean", "stddev", "min", "max"];
const SUMMARY_STATISTICS = ["count", "mean", "stddev", "min", "25%", "50%", "75%", "max"];

/** Text that is no number counts as NULL. */
function asNumber(column: FrameColumnTerm): Term {
  return column.attribute.type.kind === "string" ? tryCastTerm(column, DOUBLE) : column;
}

/** Spark writes a decimal's percentile with the digits of a double. */
function percentileOf(column: FrameColumnTerm, fraction: number): Term {
  const values = column.attribute.type.kind === "decimal" ? castTerm(column, DOUBLE) : asNumber(column);
  return callTerm("percentile_approx", values, toLiteralTerm(fraction));
}

/** Spark declares every cell nullable, even a count. So is a `when` with no `otherwise`. */
function nullableText(cell: Term): Term {
  return callTerm("when", callTerm("isnotnull", cell), castTerm(cell, STRING));
}

function aggregateOf(statistic: string): (column: FrameColumnTerm) => Term {
  const name = statistic.toLowerCase();
  if (["count", "approx_count_distinct", "min", "max"].includes(name)) return (column) => callTerm(name, column);
  if (name === "count_distinct") return (column) => ({ ...callTerm("count", column), distinct: true });
  if (name === "mean" || name === "stddev") return (column) => callTerm(name, asNumber(column));
  const percent = /^[\d.]+%$/.test(name) ? Number(name.slice(0, -1)) : NaN;
  if (percent <= 100) return (column) => percentileOf(column, percent / 100);
  throw new MullionError(
    "UNRECOGNIZED_STATISTIC",
    `"${statistic}" is no statistic. Use count, count_distinct, approx_count_distinct, mean, stddev, min, max, ` +
      'or a percentile from "0%" to "100%".',
  );
}

export function summarized(frame: FrameCore<unknown>, chosen: readonly string[]): UntypedFrame {
  const columns = frame.columnTerms().filter(({ attribute: { type } }) => isNumeric(type) || type.kind === "string");
  const rows = (chosen.length === 0 ? SUMMARY_STATISTICS : chosen).map((statistic): Term => {
    const aggregate = aggregateOf(statistic);
    const cells = [toLiteralTerm(statistic), ...columns.map(aggregate)];
    return {
      kind: "call",
      name: "struct",
      args: cells.map((cell, index) => aliased(nullableText(cell), `cell${index}`)),
    };
  });
  const table = frame.derive({
    kind: "select",
    input: frame.relation,
    items: [{ kind: "call", name: "array", args: rows }],
    groupBy: [],
    keysFirst: true,
  });
  const names = ["summary", ...columns.map(({ attribute }) => attribute.name)];
  return table.project([callTerm("inline", table.columnTerms()[0])]).toDF(names) as UntypedFrame;
}
