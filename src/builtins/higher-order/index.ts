import type { Builtin } from "../definition.js";
import { arraySort } from "./array-sort.js";
import { arrayMappings } from "./arrays.js";
import { mapMappings } from "./maps.js";
import { reduce } from "./reduce.js";

export const higherOrderFunctions: readonly Builtin[] = [...arrayMappings, ...mapMappings, reduce, arraySort];
