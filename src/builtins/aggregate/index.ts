import type { Builtin } from "../definition.js";

export const aggregateFunctions: readonly Builtin[] = [];
