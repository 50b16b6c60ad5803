import type { Builtin } from "../definition.js";

export const urlFunctions: readonly Builtin[] = [];
