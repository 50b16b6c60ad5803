// The settings that Mullion reads. Any other key may be set, as in Spark, and changes nothing.
import { LIMIT_NAMES, LIMITS, settingOfLimit } from "../errors/limits.js";

export interface SettingRule {
  readonly byDefault: string;
  /** What a value must look like, and the same in words. */
  readonly form?: { readonly pattern: Pick<RegExp, "test">; readonly words: string };
  /** Set if the setting is a limit: the most that it takes, for which -1 stands, as in Spark. */
  readonly highest?: number;
}

const flag = (byDefault: boolean): SettingRule => ({
  byDefault: String(byDefault),
  form: { pattern: /^(true|false)$/i, words: "true or false" },
});

const count = (byDefault: number): SettingRule => ({
  byDefault: String(byDefault),
  form: { pattern: /^\d{1,9}$/, words: "a whole number" },
});

const limit = (byDefault: number, highest: number): SettingRule => ({
  byDefault: String(byDefault),
  form: {
    pattern: { test: (text) => text === "-1" || (/^\d+$/.test(text) && Number(text) <= highest) },
    words: `a whole number up to ${highest}, or -1 for the highest`,
  },
  highest,
});

const LIMIT_SETTINGS = LIMIT_NAMES.flatMap((name): [string, SettingRule][] => {
  const setting = settingOfLimit(name);
  return setting === undefined ? [] : [[setting.key, limit(LIMITS[name].max, setting.highest)]];
});

export const RECURSION_LEVELS = "spark.sql.cteRecursionLevelLimit";
export const FILES_ENABLED = "mullion.files.enabled";
export const TIME_ZONE = "spark.sql.session.timeZone";

export const KNOWN_SETTINGS: ReadonlyMap<string, SettingRule> = new Map([
  ["spark.sql.ansi.enabled", flag(true)],
  ["spark.sql.caseSensitive", flag(false)],
  [TIME_ZONE, { byDefault: "UTC" }],
  ["spark.sql.columnNameOfCorruptRecord", { byDefault: "_corrupt_record" }],
  ["spark.sql.legacy.sizeOfNull", flag(true)],
  ["spark.sql.groupByOrdinal", flag(true)],
  ["spark.sql.orderByOrdinal", flag(true)],
  ["spark.sql.groupByAliases", flag(true)],
  ["spark.sql.pivotMaxValues", count(10_000)],
  ["spark.sql.transposeMaxValues", count(500)],
  ["spark.sql.shuffle.partitions", count(200)],
  ["mullion.dialect", { byDefault: "spark", form: { pattern: /^(spark|dli)$/i, words: '"spark" or "dli"' } }],
  [FILES_ENABLED, flag(true)],
  [RECURSION_LEVELS, limit(100, 2 ** 31 - 1)],
  ...LIMIT_SETTINGS,
]);
