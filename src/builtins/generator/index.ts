import type { Builtin } from "../definition.js";

export const generatorFunctions: readonly Builtin[] = [];
