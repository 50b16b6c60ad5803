import type { Builtin } from "../definition.js";
import { fromJson, schemaOfJson, toJson } from "./conversion.js";
import { getJsonObject, jsonArrayLength, jsonObjectKeys, jsonTuple } from "./extraction.js";

export const jsonFunctions: readonly Builtin[] = [
  fromJson,
  toJson,
  schemaOfJson,
  getJsonObject,
  jsonTuple,
  jsonArrayLength,
  jsonObjectKeys,
];
