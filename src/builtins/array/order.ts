// Functions of the order of an array's elements.
import { literal } from "../../plan/expression.js";
import { BIGINT, BOOLEAN } from "../../types/data-type.js";
import { MersenneTwister } from "../../types/mersenne-twister.js";
import { comparatorOf, nullsFirstComparatorOf } from "../../types/ordering.js";
import { freshSeed } from "../../types/random.js";
import type { Exact, Value } from "../../types/value.js";
import { buildVector } from "../../vector/build.js";
import { constantArgument } from "../constant-argument.js";
import { exactly, scalar, type ScalarFunction } from "../definition.js";
import { arrayTypeOf, type Elements } from "./elements.js";

function extreme(name: string, direction: 1 | -1): ScalarFunction {
  return scalar({
    name,
    parameters: ["array"],
    bind({ args }) {
      const type = arrayTypeOf(args[0]).elementType;
      const compare = comparatorOf(type);
      const better = (best: Value, next: Value): Value =>
        next !== null && (best === null || direction * compare(next, best) > 0) ? next : best;
      return { type, nullable: true, row: (elements: Elements) => elements.reduce(better, null) };
    },
  });
}

/** A whole number below `bound`, drawn as Spark draws it, so that a seed gives Spark's order. */
function draw(random: MersenneTwister, bound: number): number {
  for (;;) {
    const bits = random.nextWord() >>> 1;
    if ((bound & -bound) === bound) return Math.floor((bits / 2 ** 31) * bound);
    if (bits - (bits % bound) + bound <= 2 ** 31) return bits % bound;
  }
}

function shuffled(elements: Elements, random: MersenneTwister): Elements {
  const result = elements.slice();
  for (let next = 0; next < result.length; next++) {
    const chosen = draw(random, next + 1);
    [result[next], result[chosen]] = [result[chosen], result[next]];
  }
  return result;
}

export const orderings = [
  extreme("array_max", 1),
  extreme("array_min", -1),
  scalar({
    name: "sort_array",
    parameters: ["array", exactly(BOOLEAN)],
    defaults: [literal(true, BOOLEAN)],
    bind({ name, args: [array, ascending] }) {
      const compare = nullsFirstComparatorOf(arrayTypeOf(array).elementType);
      const direction = constantArgument(name, "direction", ascending) ? 1 : -1;
      return { type: array.type, row: (elements: Elements) => elements.toSorted((a, b) => direction * compare(a, b)) };
    },
  }),
  scalar({
    name: "shuffle",
    parameters: ["array", BIGINT],
    required: 1,
    label: ([array]) => `shuffle(${array})`,
    bind({ name, args: [{ type }, seedArgument] }) {
      const given = seedArgument === undefined ? null : (constantArgument(name, "seed", seedArgument) as Exact | null);
      const seed = BigInt(given ?? freshSeed());
      return {
        type,
        volatile() {
          const random = new MersenneTwister(seed);
          return ([arrays], length) =>
            buildVector(type, length, (row) =>
              arrays.isNull(row) ? null : shuffled(arrays.get(row) as Elements, random),
            );
        },
      };
    },
  }),
];
