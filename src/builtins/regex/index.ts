import type { Builtin } from "../definition.js";

export const regexFunctions: readonly Builtin[] = [];
