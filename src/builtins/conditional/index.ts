import type { Builtin } from "../definition.js";

export const conditionalFunctions: readonly Builtin[] = [];
