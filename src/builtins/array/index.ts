import type { Builtin } from "../definition.js";

export const arrayFunctions: readonly Builtin[] = [];
