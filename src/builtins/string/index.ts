import type { Builtin } from "../definition.js";
import { characterFunctions } from "./characters.js";
import { encodingFunctions } from "./encodings.js";
import { formatNumber } from "./format-number.js";
import { formatString } from "./format-string.js";
import { listFunctions } from "./lists.js";
import { paddingFunctions } from "./padding.js";
import { searchFunctions } from "./search.js";
import { similarityFunctions } from "./similarity.js";
import { sliceFunctions } from "./slices.js";

export const stringFunctions: readonly Builtin[] = [
  ...characterFunctions,
  ...encodingFunctions,
  ...listFunctions,
  ...paddingFunctions,
  ...searchFunctions,
  ...similarityFunctions,
  ...sliceFunctions,
  formatNumber,
  formatString,
];
