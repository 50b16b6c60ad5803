import type { Builtin } from "../definition.js";
import { arithmeticFunctions } from "./arithmetic.js";
import { radixFunctions } from "./radix.js";
import { realFunctions } from "./real.js";
import { roundingFunctions } from "./rounding.js";

export const mathFunctions: readonly Builtin[] = [
  ...arithmeticFunctions,
  ...radixFunctions,
  ...realFunctions,
  ...roundingFunctions,
];
