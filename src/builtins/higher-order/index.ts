import type { Builtin } from "../definition.js";

export const higherOrderFunctions: readonly Builtin[] = [];
