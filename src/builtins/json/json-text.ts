import { doubleText } from "../../types/float-text.js";
import { JsonContainer, type JsonNode, JsonNumber } from "./parse-json.js";

const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

/** Spark writes the digits of a `\u` escape in upper case. */
export function quoteJson(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(/\\(?:u(....)|.)/g, (escape, digits?: string) =>
    digits === undefined ? escape : `\\u${digits.toUpperCase()}`,
  );
}

/** JSON has no NaN or infinity, so those are written as strings. */
export function floatingJson(value: number, textOf: (value: number) => string): string {
  return Number.isFinite(value) ? textOf(value) : `"${String(value)}"`;
}

/** Writes a parsed value again as Spark does: without space, and with fractions as doubles. */
export function jsonText(node: JsonNode): string {
  if (typeof node === "string") return quoteJson(node);
  if (node instanceof JsonNumber) return node.isWhole ? node.text : floatingJson(node.value, doubleText);
  if (!(node instanceof JsonContainer)) return String(node);
  const { keys, values } = node;
  if (keys === undefined) return `[${values.map(jsonText).join()}]`;
  return `{${keys.map((key, index) => `${quoteJson(key)}:${jsonText(values[index])}`).join()}}`;
}

/** As `jsonText`, but a string stands without its quotes. */
export function bareJsonText(node: JsonNode): string {
  return typeof node === "string" ? node : jsonText(node);
}
