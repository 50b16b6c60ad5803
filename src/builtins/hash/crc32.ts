const POLYNOMIAL = 0xedb88320;

let remainders: Int32Array | undefined;

function remainderOfByte(byte: number): number {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
  return remainder;
}

/** `previous` is the checksum of the bytes before these. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const table = (remainders ??= Int32Array.from({ length: 256 }, (_, byte) => remainderOfByte(byte)));
  let checksum = ~previous;
  for (let at = 0; at < bytes.length; at++) checksum = table[(checksum ^ bytes[at]) & 0xff] ^ (checksum >>> 8);
  return ~checksum >>> 0;
}
