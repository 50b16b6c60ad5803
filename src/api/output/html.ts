import type { StructType } from "../../types/data-type.js";
import type { Batch } from "../../vector/batch.js";
import { previewOf } from "./preview.js";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

function rowHtml(tag: "th" | "td", cells: readonly string[]): string {
  const escaped = cells.map((cell) => cell.replace(/[&<>"']/g, (character) => ENTITIES[character]));
  return `<tr>${escaped.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
}

/** The first `n` rows as an HTML table. `batches` must hold one more if the result does. */
export function htmlTable(schema: StructType, batches: Iterable<Batch>, n: number, timeZone: string): string {
  const { names, rows, footer } = previewOf(schema, batches, n, timeZone);
  const caption = footer === "" ? "" : `<caption>${footer}</caption>`;
  const body = rows.map((row) => rowHtml("td", row)).join("");
  return `<table>${caption}<thead>${rowHtml("th", names)}</thead><tbody>${body}</tbody></table>`;
}
