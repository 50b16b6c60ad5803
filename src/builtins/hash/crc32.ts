const POLYNOMIAL = 0xedb88320;

let remainders: Int32Array | undefined;

function remainderOfByte(byte: number): number {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
  return remainder;
}

export function crc32(bytes: Uint8Array): number {
  remainders ??= Int32Array.from({ length: 256 }, (_, byte) => remainderOfByte(byte));
  let checksum = -1;
  for (const byte of bytes) checksum = remainders[(checksum ^ byte) & 0xff] ^ (checksum >>> 8);
  return ~checksum >>> 0;
}
