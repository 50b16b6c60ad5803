import type { Builtin } from "../definition.js";

export const stringFunctions: readonly Builtin[] = [];
