// Spark's syntax that the grammar has no rule for. Where parsing stops at one of these, the text is not at fault.

/** The words that give a construct away, and its name. */
const CONSTRUCTS = Object.entries({
  "ASOF JOIN": "ASOF JOIN",
  "APPROX NEAREST": "A NEAREST BY join",
  "EXACT NEAREST": "A NEAREST BY join",
  "BIN BY": "BIN BY",
  "TABLESAMPLE SYSTEM": "TABLESAMPLE SYSTEM",
  "CHANGES FROM": "Reading a table's CHANGES",
  "$ {": "Substituting ${…} (pass a parameter)",
  "WITH SCHEMA": "WITH SCHEMA",
  "COLUMNS (": "JSON_TABLE",
  "ROW FORMAT SERDE": "ROW FORMAT SERDE",
  "STORED BY": "STORED BY",
  "SKEWED BY": "SKEWED BY",
  "DEFAULT COLLATION": "DEFAULT COLLATION",
}).map(([words, name]) => ({ words: words.split(" "), name }));

/** The construct whose words run through a place, or end just before it. `keyAt` counts tokens from that place. */
export function unservedConstruct(keyAt: (offset: number) => string | undefined): string | undefined {
  const startsAt = (words: readonly string[], start: number): boolean =>
    words.every((word, index) => keyAt(start + index) === word);
  return CONSTRUCTS.find(({ words }) => [...words.keys(), words.length].some((back) => startsAt(words, -back)))?.name;
}
