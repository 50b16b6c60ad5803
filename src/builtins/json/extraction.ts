import { typeMismatch } from "../../errors/common.js";
import { ArrayType, INT, STRING, StructField } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import { buildVector } from "../../vector/build.js";
import { allRows } from "../../vector/select.js";
import { type CallSite, generator, scalar } from "../definition.js";
import { extractJsonPath, parseJsonPath, type PathStep } from "./json-path.js";
import { bareJsonText } from "./json-text.js";
import { isJsonArray, isJsonObject, type JsonNode, parseJson } from "./parse-json.js";

function parse(text: Value): JsonNode | undefined {
  return typeof text === "string" ? parseJson(text, { singleQuotes: true, controlCharacters: true }) : undefined;
}

/** These functions turn no other type into a string. */
function checkStrings({ name, args }: CallSite, takesNull: boolean): void {
  const other = args.find(({ type }) => type.kind !== "string" && !(takesNull && type.kind === "void"));
  if (other !== undefined) throw typeMismatch(`${name} takes strings, not ${other.type.simpleString()}. Add a cast.`);
}

export const getJsonObject = scalar({
  name: "get_json_object",
  parameters: ["any", "any"],
  bind(call) {
    checkStrings(call, true);
    let last: { text: string; steps: PathStep[] | undefined } | undefined;
    const row = (json: string, path: string): Value => {
      if (last?.text !== path) last = { text: path, steps: parseJsonPath(path) };
      const node = parse(json);
      return node === undefined || last.steps === undefined ? null : extractJsonPath(node, last.steps);
    };
    return { type: STRING, nullable: true, row };
  },
});

function memberText(node: JsonNode | undefined, name: Value): string | null {
  if (!isJsonObject(node)) return null;
  const member = node.values.findLast((value, index) => value !== null && node.keys[index] === name);
  return member === undefined ? null : bareJsonText(member);
}

export const jsonTuple = generator({
  name: "json_tuple",
  parameters: ["any", "any"],
  rest: "any",
  bind(call) {
    checkStrings(call, false);
    return {
      fields: call.args.slice(1).map((_, index) => new StructField(`c${index}`, STRING)),
      kernel: ([json, ...names], length) => {
        const nodes = Array.from({ length }, (_, row) => parse(json.get(row)));
        const columns = names.map((name) =>
          buildVector(STRING, length, (row) => memberText(nodes[row], name.get(row))),
        );
        return { rows: allRows(length), columns };
      },
    };
  },
});

export const jsonArrayLength = scalar({
  name: "json_array_length",
  parameters: ["any"],
  bind(call) {
    checkStrings(call, true);
    const row = (text: string): Value => {
      const node = parse(text);
      return isJsonArray(node) ? node.values.length : null;
    };
    return { type: INT, nullable: true, row };
  },
});

export const jsonObjectKeys = scalar({
  name: "json_object_keys",
  parameters: ["any"],
  bind(call) {
    checkStrings(call, true);
    const row = (text: string): Value => {
      const node = parse(text);
      return isJsonObject(node) ? node.keys : null;
    };
    return { type: new ArrayType(STRING), nullable: true, row };
  },
});
