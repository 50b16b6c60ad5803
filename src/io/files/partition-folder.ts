// The names of `key=value` folders, as Hive and Spark write them.

const NULL_VALUE = "__HIVE_DEFAULT_PARTITION__";
/** Control characters, and whatever has a meaning in a path or a glob. */
const UNSAFE = /[^ -~\x80-\uffff]|["#%'*/:=?[\\\]^{]/g;

function escapePart(text: string): string {
  return text.replace(UNSAFE, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}

/** Spark escapes only ASCII; other writers escape each byte of UTF-8 too. */
function unescapePart(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes.replace(/%(..)/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
    }
  });
}

/** As in Spark, the empty string is written as NULL is. */
export function partitionFolder(key: string, value: string | null): string {
  return `${escapePart(key)}=${value === null || value === "" ? NULL_VALUE : escapePart(value)}`;
}

/** One pair, or none if the name is no partition's. */
export function parsePartitionFolder(name: string): [key: string, value: string | null][] {
  const equals = name.indexOf("=");
  if (equals < 1) return [];
  const value = name.slice(equals + 1);
  return [[unescapePart(name.slice(0, equals)), value === NULL_VALUE ? null : unescapePart(value)]];
}
