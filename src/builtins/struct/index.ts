import type { Builtin } from "../definition.js";

export const structFunctions: readonly Builtin[] = [];
