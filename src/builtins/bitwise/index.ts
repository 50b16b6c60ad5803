import type { Builtin } from "../definition.js";

export const bitwiseFunctions: readonly Builtin[] = [];
