import type { Builtin } from "../definition.js";

export const mapFunctions: readonly Builtin[] = [];
