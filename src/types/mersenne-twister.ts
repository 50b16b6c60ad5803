const STATE_WORDS = 624;
const MIDDLE_WORD = 397;

function spread(word: number, factor: number): number {
  return Math.imul(word ^ (word >>> 30), factor);
}

function seededState(key: readonly number[]): Int32Array {
  const state = new Int32Array(STATE_WORDS);
  state[0] = 19_650_218;
  for (let i = 1; i < STATE_WORDS; i++) state[i] = spread(state[i - 1], 1_812_433_253) + i;
  for (let step = 0, i = 1; step < 2 * STATE_WORDS - 1; step++) {
    const k = step % key.length;
    state[i] =
      step < STATE_WORDS
        ? (state[i] ^ spread(state[i - 1], 1_664_525)) + key[k] + k
        : (state[i] ^ spread(state[i - 1], 1_566_083_941)) - i;
    if (++i === STATE_WORDS) [state[0], i] = [state[STATE_WORDS - 1], 1];
  }
  state[0] = 1 << 31;
  return state;
}

/** MT19937, seeded as Spark seeds it for `uuid` and `shuffle`. */
export class MersenneTwister {
  private readonly state: Int32Array;
  private index = 0;

  constructor(seed: bigint) {
    this.state = seededState([seed >> 32n, seed].map((half) => Number(BigInt.asIntN(32, half))));
  }

  /** 32 random bits, unsigned. */
  nextWord(): number {
    const { state, index } = this;
    this.index = (index + 1) % STATE_WORDS;
    const joined = (state[index] & 0x80000000) | (state[this.index] & 0x7fffffff);
    let word = state[(index + MIDDLE_WORD) % STATE_WORDS] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    state[index] = word;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }
}
