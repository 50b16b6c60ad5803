import type { Builtin } from "../definition.js";
import { branchFunctions } from "./branches.js";
import { extremeFunctions } from "./extremes.js";
import { missingValueFunctions } from "./missing-values.js";

export const conditionalFunctions: readonly Builtin[] = [
  ...branchFunctions,
  ...missingValueFunctions,
  ...extremeFunctions,
];
