import type { Builtin } from "../definition.js";

export const miscFunctions: readonly Builtin[] = [];
