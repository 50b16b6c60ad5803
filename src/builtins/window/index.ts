import type { Builtin } from "../definition.js";
import { counterDiff } from "./counter-diff.js";
import { nthValue } from "./nth-value.js";
import { offsetFunctions } from "./offset.js";
import { rankingFunctions } from "./ranking.js";

export const windowFunctions: readonly Builtin[] = [...rankingFunctions, ...offsetFunctions, nthValue, counterDiff];
