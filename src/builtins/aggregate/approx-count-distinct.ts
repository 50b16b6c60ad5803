// HyperLogLog++ over the hash that Spark uses, so that the estimate is Spark's.
import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Fold } from "../../plan/kernels.js";
import { BIGINT, DOUBLE } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import { constantArgument } from "../constant-argument.js";
import { aggregate } from "../definition.js";
import { valueHasher } from "../hash/hasher.js";
import { XXHASH64 } from "../hash/xxhash64.js";
import { BIASES, MEASURED_REGISTERS, RAW_ESTIMATES } from "./cardinality-bias.js";

const SEED = 42n;
const MIN_BITS = 4;
/** The most index bits for which Spark has a threshold. */
const MAX_BITS = 18;
/** From `MIN_BITS` up, the count below which empty registers tell more than the raw estimate does. */
const THRESHOLDS = [10, 20, 40, 80, 220, 400, 900, 1800, 3100, 6500, 15500, 20000, 50000, 120000, 350000];
const SMALL_ALPHAS = [0.673, 0.697, 0.709];
const NEIGHBOURS = 6;

/** The mean bias of the nearest measurements, which scale with the number of registers. */
function biasAt(raw: number, registers: number): number {
  const scale = registers / MEASURED_REGISTERS;
  const distance = (index: number): number => Math.abs(raw / scale - RAW_ESTIMATES[index]);
  const nearest = [...RAW_ESTIMATES.keys()].sort((a, b) => distance(a) - distance(b)).slice(0, NEIGHBOURS);
  return (scale * nearest.reduce((sum, index) => sum + BIASES[index], 0)) / NEIGHBOURS;
}

function estimate(registers: Uint8Array, bits: number): number {
  const size = registers.length;
  const empty = registers.reduce((count, rank) => count + Number(rank === 0), 0);
  const linear = size * Math.log(size / empty);
  const alpha = SMALL_ALPHAS.at(bits - MIN_BITS) ?? 0.7213 / (1 + 1.079 / size);
  const raw = (alpha * size * size) / registers.reduce((sum, rank) => sum + 2 ** -rank, 0);
  if (empty > 0 && (linear <= THRESHOLDS[bits - MIN_BITS] || raw <= 2.5 * size)) return Math.round(linear);
  return Math.round(raw < 5 * size ? raw - biasAt(raw, size) : raw);
}

function sketch(hash: (value: Value, seed: bigint) => bigint, bits: number): Fold<Uint8Array> {
  return {
    create: () => new Uint8Array(2 ** bits),
    add(registers, [values], row) {
      if (values.isNull(row)) return registers;
      const hashed = hash(values.get(row), SEED);
      const [high, low] = [Number(BigInt.asUintN(32, hashed >> 32n)), Number(BigInt.asUintN(32, hashed))];
      const zeros = high << bits === 0 ? 32 - bits + Math.clz32(low) : Math.clz32(high << bits);
      const index = high >>> (32 - bits);
      registers[index] = Math.max(registers[index], zeros + 1);
      return registers;
    },
    merge: (earlier, later) => earlier.map((rank, index) => Math.max(rank, later[index])),
    finish: (registers) => estimate(registers, bits),
  };
}

export const approxCountDistinct = aggregate({
  name: "approx_count_distinct",
  parameters: ["any", DOUBLE],
  required: 1,
  bind({ name, args: [value, rsd], distinct }) {
    const deviation = rsd === undefined ? 0.05 : constantArgument(name, "relative deviation", rsd);
    if (typeof deviation !== "number") throw typeMismatch(`The relative deviation of ${name} cannot be NULL.`);
    const bits = Math.ceil((2 * Math.log(1.106 / deviation)) / Math.LN2);
    if (!(bits >= MIN_BITS && bits <= MAX_BITS)) {
      const message = `${name} takes a relative deviation from 0.0022 to 0.39, not ${deviation}.`;
      throw new MullionError("FAILED_FUNCTION_CALL", `${message} count_distinct is exact.`);
    }
    return {
      type: BIGINT,
      nullable: false,
      fold: sketch(valueHasher(value.type, XXHASH64), bits),
      label: ([column]) => `${name}(${distinct ? "DISTINCT " : ""}${column})`,
    };
  },
});
