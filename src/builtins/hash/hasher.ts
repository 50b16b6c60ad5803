// How Spark hashes a value of any type: it reduces the value to ints, longs and bytes, each hashed with the last result.
import { typeMismatch } from "../../errors/common.js";
import { utf8Bytes } from "../../types/bytes.js";
import type { DataType } from "../../types/data-type.js";
import type { CalendarInterval, Exact, Value } from "../../types/value.js";

export interface HashAlgorithm<Hash> {
  int(value: number, seed: Hash): Hash;
  long(value: Exact, seed: Hash): Hash;
  bytes(value: Uint8Array, seed: Hash): Hash;
}

type Hasher<Hash, Held = Value> = (value: Held, seed: Hash) => Hash;

const MAX_LONG_PRECISION = 18;
const scratch = new DataView(new ArrayBuffer(8));

/** Both zeros hash alike, as do all NaNs. */
function floatBits(value: number): number {
  scratch.setFloat32(0, value + 0);
  return Number.isNaN(value) ? 0x7fc00000 : scratch.getInt32(0);
}

function doubleBits(value: number): bigint {
  scratch.setFloat64(0, value + 0);
  return Number.isNaN(value) ? 0x7ff8000000000000n : scratch.getBigInt64(0);
}

/** The shortest two's complement, the high byte first. */
function integerBytes(value: Exact): Uint8Array {
  const bytes: number[] = [];
  for (let rest = BigInt(value); ; rest >>= 8n) {
    bytes.unshift(Number(rest & 0xffn));
    if (rest >= -128n && rest < 128n) return Uint8Array.from(bytes);
  }
}

function presentHasher<Hash>(type: DataType, algorithm: HashAlgorithm<Hash>): Hasher<Hash, never> {
  switch (type.kind) {
    case "void":
    case "boolean":
    case "tinyint":
    case "smallint":
    case "int":
    case "date":
    case "year_month_interval":
      return (value: number | boolean, seed) => algorithm.int(Number(value), seed);
    case "bigint":
    case "timestamp":
    case "timestamp_ntz":
    case "day_time_interval":
      return (value: Exact, seed) => algorithm.long(value, seed);
    case "float":
      return (value: number, seed) => algorithm.int(floatBits(value), seed);
    case "double":
      return (value: number, seed) => algorithm.long(doubleBits(value), seed);
    case "decimal":
      return (value: Exact, seed) =>
        type.precision <= MAX_LONG_PRECISION ? algorithm.long(value, seed) : algorithm.bytes(integerBytes(value), seed);
    case "string":
      return (text: string, seed) => algorithm.bytes(utf8Bytes(text), seed);
    case "binary":
      return (bytes: Uint8Array, seed) => algorithm.bytes(bytes, seed);
    case "interval":
      return ({ months, days, micros }: CalendarInterval, seed) =>
        algorithm.int(months, algorithm.int(days, algorithm.long(micros, seed)));
    case "array": {
      const hashElement = valueHasher(type.elementType, algorithm);
      return (elements: readonly Value[], seed) => elements.reduce((hash, element) => hashElement(element, hash), seed);
    }
    case "struct":
      return rowHasher(
        type.fields.map(({ dataType }) => dataType),
        algorithm,
      );
    case "map":
      throw typeMismatch("A map cannot be hashed: equal maps may differ in order. Hash its sorted map_entries.");
  }
}

/** A NULL leaves the hash as it is. */
export function valueHasher<Hash>(type: DataType, algorithm: HashAlgorithm<Hash>): Hasher<Hash> {
  const hashPresent = presentHasher(type, algorithm);
  return (value, seed) => (value === null ? seed : hashPresent(value as never, seed));
}

export function rowHasher<Hash>(
  types: readonly DataType[],
  algorithm: HashAlgorithm<Hash>,
): Hasher<Hash, readonly Value[]> {
  const hashers = types.map((type) => valueHasher(type, algorithm));
  return (values, seed) => hashers.reduce((hash, hashValue, index) => hashValue(values[index], hash), seed);
}
