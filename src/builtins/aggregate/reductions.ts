import { BOOLEAN, DOUBLE } from "../../types/data-type.js";
import { type Exact, toExact } from "../../types/value.js";
import { aggregate, type AggregateFunction } from "../definition.js";
import { reduction } from "./reduction.js";

function overBooleans(
  name: string,
  aliases: string[],
  combine: (a: boolean, b: boolean) => boolean,
): AggregateFunction {
  return aggregate({ name, aliases, parameters: [BOOLEAN], bind: () => ({ type: BOOLEAN, fold: reduction(combine) }) });
}

function overBits(name: string, combine: (a: bigint, b: bigint) => bigint): AggregateFunction {
  const fold = reduction<Exact>((a, b) => toExact(combine(BigInt(a), BigInt(b))));
  return aggregate({ name, parameters: ["integral"], bind: ({ args }) => ({ type: args[0].type, fold }) });
}

export const reductions = [
  overBooleans("bool_and", ["every"], (a, b) => a && b),
  overBooleans("bool_or", ["any", "some"], (a, b) => a || b),
  overBits("bit_and", (a, b) => a & b),
  overBits("bit_or", (a, b) => a | b),
  overBits("bit_xor", (a, b) => a ^ b),
  aggregate({
    name: "product",
    parameters: [DOUBLE],
    bind: () => ({ type: DOUBLE, fold: reduction<number>((a, b) => a * b) }),
  }),
];
