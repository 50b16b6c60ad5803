/** Which of the two 32-bit words of a double holds its sign and exponent. */
const HIGH_WORD = new Uint8Array(Uint16Array.of(1).buffer)[0];

/** The doubles' own memory, as two 32-bit words for each. */
export function wordsOf(doubles: Float64Array): Int32Array {
  return new Int32Array(doubles.buffer, doubles.byteOffset, 2 * doubles.length);
}

/** A signed word that never falls as the double at `index` rises: about its logarithm. -0 stands below 0. */
export function orderedWord(words: Int32Array, index: number): number {
  const word = words[2 * index + HIGH_WORD];
  return word ^ ((word >> 31) >>> 1);
}

/** Doubles whose words are closer than this lie within a factor of two, so that their magnitudes tell little. */
export const OCTAVE = 2 ** 20;
