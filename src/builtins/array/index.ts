import type { Builtin } from "../definition.js";
import { builders } from "./build.js";
import { concat, reverse } from "./concat.js";
import { lookups } from "./lookup.js";
import { orderings } from "./order.js";
import { sequenceFunction } from "./sequence.js";
import { sets } from "./sets.js";

export const arrayFunctions: readonly Builtin[] = [
  ...builders,
  ...lookups,
  ...sets,
  ...orderings,
  concat,
  reverse,
  sequenceFunction,
];
