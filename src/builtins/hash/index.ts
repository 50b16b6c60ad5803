import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { BIGINT, BINARY, type DataType, INT, STRING } from "../../types/data-type.js";
import { type Exact, toExact, type Value } from "../../types/value.js";
import { type Builtin, scalar } from "../definition.js";
import { crc32 } from "./crc32.js";
import { type HashAlgorithm, rowHasher } from "./hasher.js";
import { MURMUR3 } from "./murmur3.js";
import { XXHASH64 } from "./xxhash64.js";

const SEED = 42;

const SHA2_BY_BITS = new Map([
  [0, sha256],
  [224, sha224],
  [256, sha256],
  [384, sha384],
  [512, sha512],
]);

function rowHash<Hash>(
  name: string,
  type: DataType,
  algorithm: HashAlgorithm<Hash>,
  seed: Hash,
  finish: (hash: Hash) => Exact,
): Builtin {
  return scalar({
    name,
    parameters: ["any"],
    rest: "any",
    bind({ args }) {
      const hashRow = rowHasher(
        args.map((arg) => arg.type),
        algorithm,
      );
      return { type, nullable: false, rowWithNulls: (...values: Value[]) => finish(hashRow(values, seed)) };
    },
  });
}

export const hashFunctions: readonly Builtin[] = [
  rowHash("hash", INT, MURMUR3, SEED, (hash) => hash),
  rowHash("xxhash64", BIGINT, XXHASH64, BigInt(SEED), (hash) => toExact(BigInt.asIntN(64, hash))),
  scalar({ name: "crc32", parameters: [BINARY], type: BIGINT, row: crc32 }),
  scalar({ name: "md5", parameters: [BINARY], type: STRING, row: (bytes: Uint8Array) => bytesToHex(md5(bytes)) }),
  scalar({
    name: "sha1",
    aliases: ["sha"],
    parameters: [BINARY],
    type: STRING,
    row: (bytes: Uint8Array) => bytesToHex(sha1(bytes)),
  }),
  scalar({
    name: "sha2",
    parameters: [BINARY, INT],
    type: STRING,
    nullable: true,
    row(bytes: Uint8Array, bits: number) {
      const digest = SHA2_BY_BITS.get(bits);
      return digest === undefined ? null : bytesToHex(digest(bytes));
    },
  }),
];
