import type { Builtin } from "../definition.js";

export const windowFunctions: readonly Builtin[] = [];
