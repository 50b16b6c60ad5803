import { castFunctions } from "../cast/functions.js";
import type { Builtin } from "../definition.js";
import { arithmeticOperators } from "./arithmetic.js";
import { comparisonOperators } from "./comparison.js";
import { logicalOperators } from "./logic.js";
import { membership } from "./membership.js";

export const operatorFunctions: readonly Builtin[] = [
  ...arithmeticOperators,
  ...comparisonOperators,
  ...logicalOperators,
  membership,
  ...castFunctions,
];
