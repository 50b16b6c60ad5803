import type { Builtin } from "../definition.js";

export const datetimeFunctions: readonly Builtin[] = [];
