// Random values. A call's seed is fixed when it is bound, so every action on one DataFrame sees the same values.
import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression } from "../../plan/expression.js";
import type { Kernel } from "../../plan/kernels.js";
import { type DataType, DOUBLE, STRING } from "../../types/data-type.js";
import { MersenneTwister } from "../../types/mersenne-twister.js";
import { freshSeed, SeededRandom } from "../../types/random.js";
import { isFloating, isNumeric, sameType } from "../../types/type-families.js";
import type { Exact, Value } from "../../types/value.js";
import { buildVector } from "../../vector/build.js";
import { valueCaster } from "../cast/cast.js";
import { commonType } from "../coercion/common-type.js";
import { constantArgument } from "../constant-argument.js";
import { type Builtin, type CallSite, scalar, type ScalarBinding } from "../definition.js";
import { constantValue, isFoldable } from "../evaluate.js";

/** Spark's conditions for a seed that reads a column, and for one of the wrong type, differ from function to function. */
function seedOf(seed: Expression | undefined, ifVarying: string, ifMistyped = "DATATYPE_MISMATCH"): bigint {
  if (seed === undefined) return freshSeed();
  if (!isFoldable(seed)) throw new MullionError(ifVarying, "A seed must be a constant: it cannot read a column.");
  if (["int", "bigint", "void"].includes(seed.type.kind)) return BigInt((constantValue(seed) as Exact | null) ?? 0);
  throw new MullionError(ifMistyped, `A seed must be an int or a bigint, not ${seed.type.simpleString()}.`);
}

/** A column of the values that `start`'s result gives, one after another. */
export function sequenceBinding(type: DataType, start: () => () => Value): ScalarBinding {
  const volatile = (): Kernel => {
    const next = start();
    return (_args, length) => buildVector(type, length, next);
  };
  return { type, nullable: false, volatile };
}

function seededBinding(type: DataType, seed: bigint, draw: (random: SeededRandom) => Value): ScalarBinding {
  return sequenceBinding(type, () => {
    const random = new SeededRandom(seed);
    return () => draw(random);
  });
}

function randomDouble(name: string, draw: (random: SeededRandom) => number, aliases?: string[]): Builtin {
  return scalar({
    name,
    aliases,
    parameters: ["any"],
    required: 0,
    label: (args) => `${name}(${args.join()})`,
    bind: ({ args }) => seededBinding(DOUBLE, seedOf(args.at(0), "SEED_EXPRESSION_IS_UNFOLDABLE"), draw),
  });
}

/** A floating bound decides the type, then a decimal one; of two, the one that holds the other, or else the second. */
function uniformType({ args: [low, high], settings }: CallSite): DataType {
  const types = [low.type, high.type];
  if (!types.every((type) => isNumeric(type) || type.kind === "void")) {
    throw typeMismatch(`The bounds of uniform must be numbers, not ${types.join(" and ")}.`);
  }
  if (types.some(({ kind }) => kind === "void")) return DOUBLE;
  const deciding = [types.filter(isFloating), types.filter(({ kind }) => kind === "decimal"), types];
  const candidates = deciding.find((some) => some.length > 0) ?? types;
  const common = commonType(candidates, settings) ?? DOUBLE;
  return candidates.find((type) => sameType(type, common)) ?? high.type;
}

function bindUniform(call: CallSite): ScalarBinding {
  const { name, args, settings } = call;
  const type = uniformType(call);
  const mode = settings.ansi ? "ansi" : "legacy";
  const [low, high] = args.slice(0, 2).map((bound) => {
    const toDouble = valueCaster(bound.type, DOUBLE, mode, settings.timeZone);
    return toDouble(constantArgument(name, "bound", bound)) as number | null;
  });
  const toType = valueCaster(DOUBLE, type, mode, settings.timeZone);
  const seed = seedOf(args.at(2), "DATATYPE_MISMATCH");
  if (low === null || high === null) return { type, nullable: true, row: () => null };
  return seededBinding(type, seed, (random) => toType(low + (high - low) * random.nextDouble()));
}

/** Version 4: random but for six bits. */
function nextUuid(random: MersenneTwister): string {
  const hex = (keep: number, set: number): string =>
    (((random.nextWord() & keep) | set) >>> 0).toString(16).padStart(8, "0");
  const digits = hex(-1, 0) + hex(0xffff0fff, 0x4000) + hex(0x3fffffff, 0x80000000) + hex(-1, 0);
  return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

export const randomFunctions: readonly Builtin[] = [
  randomDouble("rand", (random) => random.nextDouble(), ["random"]),
  randomDouble("randn", (random) => random.nextGaussian()),
  scalar({ name: "uniform", parameters: ["any", "any", "any"], required: 2, bind: bindUniform }),
  scalar({
    name: "uuid",
    parameters: ["any"],
    required: 0,
    label: () => "uuid()",
    bind({ args }) {
      const seed = seedOf(args.at(0), "INVALID_PARAMETER_VALUE", "INVALID_PARAMETER_VALUE");
      return sequenceBinding(STRING, () => {
        const random = new MersenneTwister(seed);
        return () => nextUuid(random);
      });
    },
  }),
];
