import type { Builtin } from "../definition.js";

export const mathFunctions: readonly Builtin[] = [];
