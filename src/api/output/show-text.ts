// The text of `show`, character for character as Spark lays it out.
import { withinLimits } from "../../errors/limits.js";
import type { StructType } from "../../types/data-type.js";
import type { Batch } from "../../vector/batch.js";
import { checkBoolean, checkInteger, namedOrPositional } from "../arguments.js";
import { type Preview, previewOf } from "./preview.js";

export interface ShowLayout {
  readonly n: number;
  /** 0 keeps cells whole. */
  readonly truncate: number;
  readonly vertical: boolean;
}

const DEFAULT_ROWS = 20;
const DEFAULT_CELL_LENGTH = 20;
const MIN_WIDTH = 3;
const ELLIPSIS = "...";

const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\f": "\\f",
  "\b": "\\b",
  "\v": "\\v",
  "\x07": "\\a",
};
const CONTROL_CHARACTER = /\p{Cc}/gu;
/** The characters that a terminal draws two cells wide. */
const WIDE =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE10-\uFE19\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6]/g;

/** A count of rows to display. `Infinity` is all of them. */
export function displayedRows(method: string, n: unknown = DEFAULT_ROWS): number {
  const count = n === Infinity ? n : checkInteger(`The number of rows in ${method}`, n);
  return Math.min(Math.max(count, 0), 2 ** 31 - 2);
}

/** Reads the arguments of `show`: `(n, truncate, vertical)`, or an object of them. */
export function showLayout(args: readonly unknown[]): ShowLayout {
  const { n, truncate = true, vertical = false } = namedOrPositional("show", ["n", "truncate", "vertical"], args);
  const length = typeof truncate === "boolean" ? Number(truncate) * DEFAULT_CELL_LENGTH : truncate;
  return {
    n: displayedRows("show", n),
    truncate: Math.max(checkInteger("truncate in show", length), 0),
    vertical: checkBoolean("vertical in show", vertical),
  };
}

const escaped = (text: string): string => text.replace(CONTROL_CHARACTER, (control) => ESCAPES[control] ?? control);
const widthOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);
const widest = (texts: readonly string[]): number => texts.reduce((most, t) => Math.max(most, widthOf(t)), MIN_WIDTH);

function cut(text: string, length: number): string {
  if (length === 0 || text.length <= length) return text;
  const ending = length > ELLIPSIS.length ? ELLIPSIS : "";
  // Half a surrogate pair reaches Spark's reader as a question mark.
  return text.slice(0, length - ending.length).replace(/[\uD800-\uDBFF]$/, "?") + ending;
}

function padded(text: string, width: number, alignRight = false): string {
  const padding = " ".repeat(width - widthOf(text));
  return alignRight ? padding + text : text + padding;
}

function tableText({ names, rows, footer }: Preview, alignRight: boolean): string {
  const widths = names.map((name, position) => widest([name, ...rows.map((row) => row[position])]));
  const rule = `+${widths.map((width) => "-".repeat(width)).join("+")}+\n`;
  const line = (cells: readonly string[]): string =>
    `|${cells.map((cell, position) => padded(cell, widths[position], alignRight)).join("|")}|\n`;
  return rule + line(names) + rule + rows.map(line).join("") + rule + footer;
}

function recordsText({ names, rows, footer }: Preview): string {
  if (rows.length === 0) return "(0 rows)";
  const [nameWidth, cellWidth] = [widest(names), widest(rows.flat())];
  const records = rows.map((cells, index) => {
    const lines = cells.map((cell, position) => ` ${padded(names[position], nameWidth)} | ${padded(cell, cellWidth)} `);
    return `${`-RECORD ${index}`.padEnd(nameWidth + cellWidth + 5, "-")}\n${lines.join("\n")}\n`;
  });
  return records.join("") + footer;
}

/** `batches` must hold `layout.n + 1` rows if the result has as many. */
export function showText(schema: StructType, batches: Iterable<Batch>, layout: ShowLayout, timeZone: string): string {
  return withinLimits(() => {
    const { names, rows, footer } = previewOf(schema, batches, layout.n, timeZone);
    const cells = rows.map((row) => row.map((cell) => cut(escaped(cell), layout.truncate)));
    const preview = { names: names.map(escaped), rows: cells, footer };
    return layout.vertical ? recordsText(preview) : tableText(preview, layout.truncate > 0);
  });
}
