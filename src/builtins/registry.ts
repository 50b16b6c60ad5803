import type { Builtin } from "./definition.js";
import { aggregateFunctions } from "./aggregate/index.js";
import { arrayFunctions } from "./array/index.js";
import { bitwiseFunctions } from "./bitwise/index.js";
import { conditionalFunctions } from "./conditional/index.js";
import { csvFunctions } from "./csv/index.js";
import { datetimeFunctions } from "./datetime/index.js";
import { generatorFunctions } from "./generator/index.js";
import { hashFunctions } from "./hash/index.js";
import { higherOrderFunctions } from "./higher-order/index.js";
import { jsonFunctions } from "./json/index.js";
import { mapFunctions } from "./map/index.js";
import { mathFunctions } from "./math/index.js";
import { miscFunctions } from "./misc/index.js";
import { operatorFunctions } from "./operator/index.js";
import { regexFunctions } from "./regex/index.js";
import { stringFunctions } from "./string/index.js";
import { structFunctions } from "./struct/index.js";
import { urlFunctions } from "./url/index.js";
import { windowFunctions } from "./window/index.js";

const FAMILIES = [
  aggregateFunctions,
  arrayFunctions,
  bitwiseFunctions,
  conditionalFunctions,
  csvFunctions,
  datetimeFunctions,
  generatorFunctions,
  hashFunctions,
  higherOrderFunctions,
  jsonFunctions,
  mapFunctions,
  mathFunctions,
  miscFunctions,
  operatorFunctions,
  regexFunctions,
  stringFunctions,
  structFunctions,
  urlFunctions,
  windowFunctions,
];

const BUILTINS = new Map<string, Builtin>(
  FAMILIES.flat().flatMap((builtin) => [builtin.name, ...(builtin.aliases ?? [])].map((name) => [name, builtin])),
);

/** The function or operator of this name, in any letter case. */
export function findBuiltin(name: string): Builtin | undefined {
  return BUILTINS.get(name.toLowerCase());
}

export function builtinNames(): string[] {
  return [...BUILTINS.keys()];
}
