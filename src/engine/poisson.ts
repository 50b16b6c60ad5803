// The draws behind sampling with replacement. Spark takes them from a WELL19937c generator (Panneton, L'Ecuyer and
// Matsumoto), which it seeds through Java's linear congruential one.

const WORDS = 624;

/** Below this mean a draw is Spark's. A larger one is a sum of such draws, where Spark has another method. */
const MAX_SIMPLE_MEAN = 40;

/** The first two words that `java.util.Random` gives for a seed, as the halves of its first `long`. */
function seedWords(seed: bigint): number[] {
  const MULTIPLIER = 0x5deece66dn;
  let state = seed ^ MULTIPLIER;
  const nextWord = (): bigint => BigInt.asIntN(32, (state = BigInt.asUintN(48, state * MULTIPLIER + 11n)) >> 16n);
  const long = (nextWord() << 32n) + nextWord();
  return [long >> 32n, long].map((half) => Number(BigInt.asIntN(32, half)));
}

export class PoissonDraws {
  private readonly words = new Int32Array(WORDS);
  private index = 0;

  constructor(seed: bigint) {
    const { words } = this;
    words.set(seedWords(seed));
    for (let i = 2; i < WORDS; i++) words[i] = Math.imul(1812433253, words[i - 2] ^ (words[i - 2] >> 30)) + i;
  }

  next(mean: number): number {
    let count = 0;
    for (let rest = mean; rest > 0; rest -= MAX_SIMPLE_MEAN) {
      const threshold = Math.exp(-Math.min(rest, MAX_SIMPLE_MEAN));
      for (let product = this.nextDouble(); product >= threshold; product *= this.nextDouble()) count++;
    }
    return count;
  }

  private nextDouble(): number {
    return ((this.nextWord() >>> 6) * 2 ** 26 + (this.nextWord() >>> 6)) / 2 ** 52;
  }

  private nextWord(): number {
    const { words, index } = this;
    const at = (offset: number): number => words[(index + offset) % WORDS];
    const z0 = (at(WORDS - 1) & 0x80000000) ^ (at(WORDS - 2) & 0x7fffffff);
    const z1 = at(0) ^ (at(0) << 25) ^ at(70) ^ (at(70) >>> 27);
    const z2 = (at(179) >>> 9) ^ at(449) ^ (at(449) >>> 1);
    const z3 = z1 ^ z2;
    let word = z0 ^ z1 ^ (z1 << 9) ^ z2 ^ (z2 << 21) ^ z3 ^ (z3 >>> 21);
    words[index] = z3;
    this.index = (index + WORDS - 1) % WORDS;
    words[this.index] = word;
    word ^= (word << 7) & 0xe46e1700;
    return word ^ ((word << 15) & 0x9b868000);
  }
}
