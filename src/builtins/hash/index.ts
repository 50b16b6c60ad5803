import type { Builtin } from "../definition.js";

export const hashFunctions: readonly Builtin[] = [];
