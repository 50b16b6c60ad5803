import type { Builtin } from "../definition.js";
import { likeFunctions } from "./like.js";
import { matchingFunctions } from "./matching.js";
import { regexpReplace } from "./replace.js";
import { splitFunctions } from "./split.js";

export const regexFunctions: readonly Builtin[] = [
  ...likeFunctions,
  ...matchingFunctions,
  ...splitFunctions,
  regexpReplace,
];
