import { finishMurmur, mixMurmur } from "../../types/murmur.js";
import type { HashAlgorithm } from "./hasher.js";

/** Spark's variant: each byte after the last whole word is mixed in as a word of its own, with its sign. */
export const MURMUR3: HashAlgorithm<number> = {
  int: (value, seed) => finishMurmur(mixMurmur(seed, value), 4),
  long(value, seed) {
    const low = typeof value === "number" ? value | 0 : Number(BigInt.asIntN(32, value));
    const high = typeof value === "number" ? Math.floor(value / 2 ** 32) : Number(value >> 32n);
    return finishMurmur(mixMurmur(mixMurmur(seed, low), high), 8);
  },
  bytes(bytes, seed) {
    let hash = seed;
    let at = 0;
    for (; at + 4 <= bytes.length; at += 4) {
      hash = mixMurmur(hash, bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24));
    }
    for (; at < bytes.length; at++) hash = mixMurmur(hash, (bytes[at] << 24) >> 24);
    return finishMurmur(hash, bytes.length);
  },
};
