import { hashFunctions } from "../../../builtins/hash/index.js";
import { linkBuiltins } from "../../../builtins/registry.js";
import { checkChoice } from "../../arguments.js";
import type { ColumnOrName, Strict } from "../../column-types.js";
import { invoke } from "../invoke.js";

linkBuiltins(hashFunctions);

/**
 * The CRC-32 checksum of text or bytes.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "abc" }]).select(crc32("s").alias("r")).first(); // => { r: 891568578 }
 * ```
 * @group Hash functions
 */
export function crc32<const C extends ColumnOrName>(col: C): Strict<number, C> {
  return invoke("crc32", col);
}

/**
 * The MD5 digest of text or bytes, in hexadecimal.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "abc" }]).select(md5("s").alias("r")).first(); // => { r: "900150983cd24fb0d6963f7d28e17f72" }
 * ```
 * @group Hash functions
 */
export function md5<const C extends ColumnOrName>(col: C): Strict<string, C> {
  return invoke("md5", col);
}

/**
 * The SHA-1 digest of text or bytes, in hexadecimal.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "abc" }]).select(sha1("s").alias("r")).first();
 * // => { r: "a9993e364706816aba3e25717850c26c9cd0d89d" }
 * ```
 * @group Hash functions
 */
export function sha1<const C extends ColumnOrName>(col: C): Strict<string, C> {
  return invoke("sha1", col);
}

/**
 * Another name for {@link sha1}.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "abc" }]).select(sha("s").alias("r")).first();
 * // => { r: "a9993e364706816aba3e25717850c26c9cd0d89d" }
 * ```
 * @group Hash functions
 */
export function sha<const C extends ColumnOrName>(col: C): Strict<string, C> {
  return invoke("sha", col);
}

/**
 * The SHA-2 digest of text or bytes, in hexadecimal. `numBits` is 224, 256, 384 or 512, or 0 for 256.
 *
 * @example
 * ```ts
 * createDataFrame([{ s: "abc" }]).select(sha2("s", 224).alias("r")).first();
 * // => { r: "23097d223405d8228642a477bda255b32aadbce4bda0b3f7e36c9da7" }
 * ```
 * @group Hash functions
 */
export function sha2<const C extends ColumnOrName>(col: C, numBits: number): Strict<string, C> {
  return invoke("sha2", col, checkChoice("The numBits of sha2", [0, 224, 256, 384, 512], numBits));
}
