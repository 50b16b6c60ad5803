// The plans of `sample`, `randomSplit` and `sampleBy`.
import { MullionError } from "../../errors/mullion-error.js";
import type { Relation } from "../../plan/relation.js";
import { callTerm, type Term } from "../../plan/term.js";
import { freshSeed } from "../../types/random.js";
import { isOrderable } from "../../types/type-families.js";
import {
  checkBetween,
  checkBoolean,
  checkInteger,
  checkNumber,
  entriesOf,
  isList,
  namedOrPositional,
  wrongArgument,
} from "../arguments.js";
import { sortedBy, toColumnTerm, toLiteralTerm } from "../to-term.js";
import type { FrameCore, UntypedFrame } from "./core.js";

/** Without a seed one is drawn now, so that the frame has the same rows at every action. */
function toSeed(method: string, seed: unknown): bigint {
  const given = seed ?? freshSeed();
  return BigInt.asIntN(64, typeof given === "bigint" ? given : BigInt(checkInteger(`The seed of ${method}`, given)));
}

const MAX_DRAWS_PER_ROW = 1_000_000;

export function sampleRelation(input: Relation, args: readonly unknown[]): Relation {
  const positional = typeof args[0] === "number" ? [undefined, ...args] : args;
  const given = namedOrPositional("sample", ["withReplacement", "fraction", "seed"], positional);
  const withReplacement = checkBoolean("withReplacement in sample", given.withReplacement ?? false);
  const upperBound = checkBetween("The fraction of sample", given.fraction, 0, withReplacement ? MAX_DRAWS_PER_ROW : 1);
  return { kind: "sample", input, lowerBound: 0, upperBound, withReplacement, seed: toSeed("sample", given.seed) };
}

export function randomSplits(frame: FrameCore<unknown>, weights: unknown, givenSeed: unknown): UntypedFrame[] {
  if (!isList(weights)) throw wrongArgument("The weights of randomSplit", "an array of numbers", weights);
  const shares = weights.map((weight) => checkNumber("A weight of randomSplit", weight));
  const total = shares.reduce((sum, share) => sum + share, 0);
  if (shares.some((share) => share < 0) || total === 0 || total === Infinity) {
    throw new MullionError(
      "VALUE_NOT_POSITIVE",
      "The weights of randomSplit must be finite, none negative, and not all 0.",
    );
  }
  // Spark sorts first, so that the draws fall on the same rows however the input is ordered.
  const keys = frame.columnTerms().filter(({ attribute }) => isOrderable(attribute.type));
  const orderBy = keys.map((key) => sortedBy(key, false));
  const input =
    keys.length === 0 ? frame.relation : frame.derive({ kind: "sort", input: frame.relation, orderBy }).relation;
  const seed = toSeed("randomSplit", givenSeed);
  let upperBound = 0;
  return shares.map((share) => {
    const lowerBound = upperBound;
    upperBound += share / total;
    return frame.derive({ kind: "sample", input, lowerBound, upperBound, withReplacement: false, seed });
  });
}

/** Keeps each row with the chance that `fractions` gives its value in `column`. */
export function stratifiedSample(
  frame: FrameCore<unknown>,
  column: unknown,
  fractions: unknown,
  seed: unknown,
): UntypedFrame {
  const stratum = toColumnTerm("The column of sampleBy", column);
  const branches = entriesOf("The fractions of sampleBy", fractions).flatMap(([key, fraction]) => [
    callTerm("<=>", stratum, toLiteralTerm(key)),
    toLiteralTerm(checkBetween("The fraction of sampleBy", fraction, 0, 1)),
  ]);
  const none = toLiteralTerm(0);
  const chance: Term = branches.length === 0 ? none : { kind: "call", name: "when", args: [...branches, none] };
  const condition = callTerm("<", callTerm("rand", toLiteralTerm(toSeed("sampleBy", seed))), chance);
  return frame.derive({ kind: "filter", input: frame.relation, condition });
}
