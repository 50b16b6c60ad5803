import { finishMurmur, mixMurmur } from "./murmur.js";

const MURMUR_ARRAY_SEED = 0x3c074a61;

/** Spreads a seed's bits as Spark does: two rounds of Murmur3 over its bytes, the high ones first. */
function hashSeed(seed: bigint): [high: number, low: number] {
  const bytes = new DataView(new ArrayBuffer(8));
  bytes.setBigInt64(0, seed);
  const hash = (start: number): number =>
    finishMurmur(mixMurmur(mixMurmur(start, bytes.getInt32(0, true)), bytes.getInt32(4, true)), 8);
  const low = hash(MURMUR_ARRAY_SEED);
  return [hash(low), low];
}

/** Spark's 64-bit xorshift generator: a seed gives the numbers that Spark gives in its first partition. */
export class SeededRandom {
  private high: number;
  private low: number;
  private spareGaussian: number | undefined;

  constructor(seed: bigint) {
    [this.high, this.low] = hashSeed(seed);
  }

  /** Uniform from 0 up to, not including, 1. */
  nextDouble(): number {
    return (this.nextBits(26) * 2 ** 27 + this.nextBits(27)) / 2 ** 53;
  }

  /** Standard normal, by the polar method, which makes two numbers at a time. */
  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * scale;
      return x * scale;
    }
  }

  /** Uniform from 0 up to, not including, `bound`. */
  nextInt(bound: number): number {
    if ((bound & (bound - 1)) === 0) return Math.floor(this.nextBits(31) / (2 ** 31 / bound));
    for (;;) {
      const bits = this.nextBits(31);
      if (bits - (bits % bound) + bound <= 2 ** 31) return bits % bound;
    }
  }

  /** Shifts the state, held in halves, left by 21, right by 35 and left by 4; gives its low bits. */
  private nextBits(count: number): number {
    let { high, low } = this;
    high ^= (high << 21) | (low >>> 11);
    low ^= low << 21;
    low ^= high >>> 3;
    this.high = high ^ ((high << 4) | (low >>> 28));
    this.low = low ^ (low << 4);
    return this.low & (-1 >>> (32 - count));
  }
}

/** A seed for a call that was given none. */
export function freshSeed(): bigint {
  return crypto.getRandomValues(new BigInt64Array(1))[0];
}
