// The settings that Mullion reads. Any other key may be set, as in Spark, and changes nothing.

export interface SettingRule {
  readonly byDefault: string;
  /** What a value must look like, in any letter case, and the same in words. */
  readonly form?: { readonly pattern: RegExp; readonly words: string };
}

const flag = (byDefault: boolean): SettingRule => ({
  byDefault: String(byDefault),
  form: { pattern: /^(true|false)$/i, words: "true or false" },
});

const count = (byDefault: number): SettingRule => ({
  byDefault: String(byDefault),
  form: { pattern: /^\d{1,9}$/, words: "a whole number" },
});

export const FILES_ENABLED = "mullion.files.enabled";
export const TIME_ZONE = "spark.sql.session.timeZone";

export const KNOWN_SETTINGS: ReadonlyMap<string, SettingRule> = new Map([
  ["spark.sql.ansi.enabled", flag(true)],
  ["spark.sql.caseSensitive", flag(false)],
  [TIME_ZONE, { byDefault: "UTC" }],
  ["spark.sql.columnNameOfCorruptRecord", { byDefault: "_corrupt_record" }],
  ["spark.sql.legacy.sizeOfNull", flag(true)],
  ["spark.sql.pivotMaxValues", count(10_000)],
  ["spark.sql.transposeMaxValues", count(500)],
  ["spark.sql.shuffle.partitions", count(200)],
  ["mullion.dialect", { byDefault: "spark", form: { pattern: /^(spark|dli)$/i, words: '"spark" or "dli"' } }],
  [FILES_ENABLED, flag(true)],
]);
