import type { HashAlgorithm } from "./hasher.js";

const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;
const STRIPE_BYTES = 32;
const LANE_ROTATIONS = [1n, 7n, 12n, 18n];

function wrap(bits: bigint): bigint {
  return BigInt.asUintN(64, bits);
}

function rotateLeft(bits: bigint, count: bigint): bigint {
  const word = wrap(bits);
  return wrap(word << count) | (word >> (64n - count));
}

function round(lane: bigint, word: bigint): bigint {
  return wrap(rotateLeft(lane + word * PRIME_2, 31n) * PRIME_1);
}

function mixLong(hash: bigint, word: bigint): bigint {
  return wrap(rotateLeft(hash ^ round(0n, word), 27n) * PRIME_1 + PRIME_4);
}

function mixInt(hash: bigint, word: number): bigint {
  return wrap(rotateLeft(hash ^ (BigInt(word >>> 0) * PRIME_1), 23n) * PRIME_2 + PRIME_3);
}

function finish(hash: bigint): bigint {
  const once = wrap((hash ^ (hash >> 33n)) * PRIME_2);
  const twice = wrap((once ^ (once >> 29n)) * PRIME_3);
  return twice ^ (twice >> 32n);
}

/** The hash of the first `length` bytes, which are whole stripes of four lanes. */
function hashStripes(view: DataView, length: number, seed: bigint): bigint {
  const lanes = [seed + PRIME_1 + PRIME_2, seed + PRIME_2, seed, seed - PRIME_1];
  for (let at = 0; at < length; at += 8) lanes[(at / 8) % 4] = round(lanes[(at / 8) % 4], view.getBigUint64(at, true));
  const sum = lanes.reduce((total, lane, index) => total + rotateLeft(lane, LANE_ROTATIONS[index]), 0n);
  return lanes.reduce((hash, lane) => wrap((hash ^ round(0n, lane)) * PRIME_1 + PRIME_4), sum);
}

/** XXH64. Hashes are unsigned. */
export const XXHASH64: HashAlgorithm<bigint> = {
  int: (value, seed) => finish(mixInt(seed + PRIME_5 + 4n, value)),
  long: (value, seed) => finish(mixLong(seed + PRIME_5 + 8n, BigInt(value))),
  bytes(bytes, seed) {
    const { length } = bytes;
    const view = new DataView(bytes.buffer, bytes.byteOffset, length);
    let at = length - (length % STRIPE_BYTES);
    let hash = wrap((at > 0 ? hashStripes(view, at, seed) : seed + PRIME_5) + BigInt(length));
    for (; at + 8 <= length; at += 8) hash = mixLong(hash, view.getBigUint64(at, true));
    for (; at + 4 <= length; at += 4) hash = mixInt(hash, view.getUint32(at, true));
    for (; at < length; at++) hash = wrap(rotateLeft(hash ^ (BigInt(bytes[at]) * PRIME_5), 11n) * PRIME_1);
    return finish(hash);
  },
};
