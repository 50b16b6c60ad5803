// Numbers as Arrow and Parquet lay them out.
import { type Exact, toExact } from "../../types/value.js";

const WORD = 2 ** 32;
/** With a high word below this, a 64-bit integer is safe. */
const SAFE_HIGH_WORD = 2 ** 21 - 1;

export function viewOf(array: ArrayBufferView): DataView {
  return new DataView(array.buffer, array.byteOffset, array.byteLength);
}

export function readInt64(view: DataView, offset: number): Exact {
  const high = view.getInt32(offset + 4, true);
  return Math.abs(high) < SAFE_HIGH_WORD
    ? high * WORD + view.getUint32(offset, true)
    : toExact(view.getBigInt64(offset, true));
}

export function writeInt64(view: DataView, offset: number, value: Exact): void {
  if (typeof value === "bigint") {
    view.setBigInt64(offset, value, true);
  } else {
    view.setUint32(offset, value >>> 0, true);
    view.setInt32(offset + 4, Math.floor(value / WORD), true);
  }
}

/** Reads an integer of any width in two's complement. */
export function readSigned(view: DataView, offset: number, width: number, littleEndian: boolean): Exact {
  const [first, step] = littleEndian ? [offset + width - 1, -1] : [offset, 1];
  let small = width === 0 ? 0 : view.getInt8(first);
  for (let i = 1; i < width; i++) small = 256 * small + view.getUint8(first + i * step);
  if (Math.abs(small) < WORD * SAFE_HIGH_WORD) return small;
  let value = 0n;
  for (let i = 0; i < width; i++) value = (value << 8n) | BigInt(view.getUint8(first + i * step));
  return toExact(BigInt.asIntN(8 * width, value));
}

export function writeInt128(view: DataView, offset: number, value: Exact, littleEndian: boolean): void {
  view.setBigInt64(offset + (littleEndian ? 0 : 8), BigInt(value), littleEndian);
  view.setBigInt64(offset + (littleEndian ? 8 : 0), BigInt(value) >> 64n, littleEndian);
}

/** The value of the bits of a half-precision float. */
export function halfFloat(bits: number): number {
  const exponent = (bits >> 10) & 0x1f;
  const fraction = (bits & 0x3ff) / 0x400;
  const sign = bits & 0x8000 ? -1 : 1;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}

/** Packs flags eight to a byte, the first in the lowest bit. */
export function packBits(length: number, isSet: (index: number) => boolean): Uint8Array {
  const bits = new Uint8Array((length + 7) >> 3);
  for (let i = 0; i < length; i++) if (isSet(i)) bits[i >> 3] |= 1 << (i & 7);
  return bits;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
