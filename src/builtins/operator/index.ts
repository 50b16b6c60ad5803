import type { Builtin } from "../definition.js";

export const operatorFunctions: readonly Builtin[] = [];
