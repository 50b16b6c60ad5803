import type { Builtin } from "../definition.js";
import { fromJson, schemaOfJson } from "./conversion.js";
import { getJsonObject, jsonArrayLength, jsonObjectKeys, jsonTuple } from "./extraction.js";
import { toJson } from "./to-json.js";

export const jsonFunctions: readonly Builtin[] = [
  fromJson,
  toJson,
  schemaOfJson,
  getJsonObject,
  jsonTuple,
  jsonArrayLength,
  jsonObjectKeys,
];
