import type { Builtin } from "../definition.js";

export const csvFunctions: readonly Builtin[] = [];
