// The paths of get_json_object: `$`, then `.name`, `['name']`, `[0]` and `[*]`.
import { bareJsonText, jsonText } from "./json-text.js";
import { isJsonArray, isJsonObject, type JsonNode } from "./parse-json.js";

const EVERY_ELEMENT = Symbol("[*]");
export type PathStep = string | number | typeof EVERY_ELEMENT;

/** How a match is written: a string with or without its quotes, or with nested arrays spliced in. */
type Style = "bare" | "quoted" | "flattened";

const STEP = /\s*(?:\.\s*([^.[]+)|\['\s*([^'?]+)'\]|\[\s*(\d+)\]|\[\*\])/y;

/** Undefined for a path that can match nothing. */
export function parseJsonPath(path: string): PathStep[] | undefined {
  if (!path.startsWith("$")) return undefined;
  const steps: PathStep[] = [];
  for (STEP.lastIndex = 1; STEP.lastIndex < path.length;) {
    const groups: (string | undefined)[] | null = STEP.exec(path);
    if (groups === null) return undefined;
    const [, dotted, name = dotted, index] = groups;
    if (name === "*") return undefined;
    steps.push(name ?? (index === undefined ? EVERY_ELEMENT : Number(index)));
  }
  return steps;
}

/** Adds what matches to `output`, and tells whether anything did. */
function collect(node: JsonNode, path: readonly PathStep[], style: Style, output: string[]): boolean {
  const collectEach = (nodes: readonly JsonNode[], steps: readonly PathStep[], inner: Style, into: string[]): number =>
    nodes.filter((element) => collect(element, steps, inner, into)).length;
  if (path.length === 0) {
    if (style === "flattened" && isJsonArray(node)) return collectEach(node.values, path, style, output) > 0;
    output.push(style === "bare" ? bareJsonText(node) : jsonText(node));
    return true;
  }
  const [step, ...rest] = path;
  if (typeof step === "string") {
    const isMatch = (value: JsonNode, key: string): boolean =>
      key === step && value !== null && collect(value, rest, style, output);
    return isJsonObject(node) && node.values.some((value, index) => isMatch(value, node.keys[index]));
  }
  if (!isJsonArray(node)) return false;
  const goesOnToEvery = rest[0] === EVERY_ELEMENT;
  if (step !== EVERY_ELEMENT) {
    return step < node.values.length && collect(node.values[step], rest, goesOnToEvery ? "quoted" : style, output);
  }
  const items: string[] = [];
  const matches = goesOnToEvery
    ? collectEach(node.values, rest.slice(1), "flattened", items)
    : collectEach(node.values, rest, style === "bare" ? "quoted" : style, items);
  // One match stands by itself, unless it is inside another list.
  if (goesOnToEvery || style === "quoted" || matches > 1) output.push(`[${items.join()}]`);
  else if (matches === 1) output.push(items.join());
  return matches > 0;
}

export function extractJsonPath(node: JsonNode, path: readonly PathStep[]): string | null {
  const output: string[] = [];
  return collect(node, path, "bare", output) ? output.join() : null;
}
