import type { Builtin } from "../definition.js";
import { bucketFunctions } from "./buckets.js";
import { epochFunctions } from "./epoch.js";
import { fieldFunctions } from "./fields.js";
import { makingFunctions } from "./making.js";
import { movingFunctions } from "./moving.js";
import { textConversionFunctions } from "./text-conversion.js";
import { truncationFunctions } from "./truncation.js";
import { zoneFunctions } from "./zones.js";

export const datetimeFunctions: readonly Builtin[] = [
  ...bucketFunctions,
  ...epochFunctions,
  ...fieldFunctions,
  ...makingFunctions,
  ...movingFunctions,
  ...textConversionFunctions,
  ...truncationFunctions,
  ...zoneFunctions,
];
