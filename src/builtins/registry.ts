// The functions that a query can name. A bundler can leave out the large families that a program does not import: each
// is linked here by the modules that offer it, and all of them by whatever is there to take SQL.
import { aggregateFunctions } from "./aggregate/index.js";
import { arrayFunctions } from "./array/index.js";
import { bitwiseFunctions } from "./bitwise/index.js";
import { conditionalFunctions } from "./conditional/index.js";
import type { Builtin } from "./definition.js";
import { generatorFunctions } from "./generator/index.js";
import { higherOrderFunctions } from "./higher-order/index.js";
import { toJson } from "./json/to-json.js";
import { mapFunctions } from "./map/index.js";
import { mathFunctions } from "./math/index.js";
import { miscFunctions } from "./misc/index.js";
import { operatorFunctions } from "./operator/index.js";
import { likeFunctions } from "./regex/like.js";
import { matchingFunctions } from "./regex/matching.js";
import { searchFunctions } from "./string/search.js";
import { sliceFunctions } from "./string/slices.js";
import { structFunctions } from "./struct/index.js";
import { windowFunctions } from "./window/index.js";

const BUILTINS = new Map<string, Builtin>();
let isWhole = false;

export function linkBuiltins(builtins: readonly Builtin[], { completing = false } = {}): void {
  for (const builtin of builtins) {
    for (const name of [builtin.name, ...(builtin.aliases ?? [])]) BUILTINS.set(name, builtin);
  }
  isWhole ||= completing;
}

/** False in a bundle that may have left some functions out. */
export function hasEveryBuiltin(): boolean {
  return isWhole;
}

/** The function or operator of this name, in any letter case. */
export function findBuiltin(name: string): Builtin | undefined {
  return BUILTINS.get(name.toLowerCase());
}

export function builtinNames(): string[] {
  return [...BUILTINS.keys()];
}

// Always there, since the analyzer and the methods of Column and DataFrame call on these.
linkBuiltins([
  ...aggregateFunctions,
  ...arrayFunctions,
  ...bitwiseFunctions,
  ...conditionalFunctions,
  ...generatorFunctions,
  ...higherOrderFunctions,
  ...likeFunctions,
  ...mapFunctions,
  ...matchingFunctions,
  ...mathFunctions,
  ...miscFunctions,
  ...operatorFunctions,
  ...searchFunctions,
  ...sliceFunctions,
  ...structFunctions,
  ...windowFunctions,
  toJson,
]);
