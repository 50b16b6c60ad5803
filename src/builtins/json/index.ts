import type { Builtin } from "../definition.js";

export const jsonFunctions: readonly Builtin[] = [];
