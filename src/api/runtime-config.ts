import { MullionError } from "../errors/mullion-error.js";
import { KNOWN_SETTINGS } from "../settings/known-settings.js";
import type { Settings } from "../settings/settings.js";
import { withCheckedSetting } from "../sql/checked-setting.js";
import type { SessionState } from "../sql/session-state.js";
import { checkString, wrongArgument } from "./arguments.js";

/**
 * The value of a setting, which is kept as text.
 *
 * @group Type helpers
 */
export type SettingValue = string | number | boolean;

/** @internal */
export function withSetting(settings: Settings, key: unknown, value: unknown): Settings {
  const name = checkString("The key of a setting", key);
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "boolean") {
    throw wrongArgument(`The value of "${name}"`, "a string, a number or a boolean", value);
  }
  return withCheckedSetting(settings, name, String(value));
}

/**
 * A session's settings, by Spark's names. It is `spark.conf`. A change holds for the steps that follow it.
 *
 * @example
 * ```ts
 * spark.conf.set("spark.sql.ansi.enabled", false);
 * spark.sql("select 1 / 0 as ratio").first(); // => { ratio: null }
 * ```
 * @group Session
 */
export class RuntimeConfig {
  /** @internal */
  constructor(private readonly state: SessionState) {}

  /**
   * Changes a setting. One of Spark's that Mullion does not read is kept, and changes nothing.
   *
   * @example
   * ```ts
   * spark.conf.set("spark.sql.session.timeZone", "Asia/Tokyo");
   * spark.sql("select hour(timestamp '2024-01-01 00:00:00Z') as h").first(); // => { h: 9 }
   * ```
   */
  set(key: string, value: SettingValue): void {
    this.state.settings = withSetting(this.state.settings, key, value);
  }

  /**
   * A setting's value. If it was never set, `fallback` if that is given, else its default, else an error.
   *
   * @example
   * ```ts
   * spark.conf.get("spark.sql.ansi.enabled"); // => "true"
   * spark.conf.get("my.key", null); // => null
   * ```
   */
  get<Fallback extends string | null = never>(key: string, fallback?: Fallback): string | NoInfer<Fallback> {
    const { settings } = this.state;
    if (fallback !== undefined) return settings.overrides.get(key) ?? fallback;
    const value = settings.get(checkString("The key of a setting", key));
    if (value !== undefined) return value;
    throw new MullionError("SQL_CONF_NOT_FOUND", `The setting "${key}" has no value. Set it, or pass a fallback.`);
  }

  /**
   * Puts a setting back to its default.
   *
   * @example
   * ```ts
   * spark.conf.set("mullion.dialect", "dli");
   * spark.conf.unset("mullion.dialect");
   * spark.conf.get("mullion.dialect"); // => "spark"
   * ```
   */
  unset(key: string): void {
    this.state.settings = this.state.settings.unset(checkString("The key of a setting", key));
  }

  /**
   * The settings that were set, by key.
   *
   * @example
   * ```ts
   * spark.conf.set("my.key", 1);
   * spark.conf.getAll["my.key"]; // => "1"
   * ```
   */
  get getAll(): Record<string, string> {
    return Object.fromEntries(this.state.settings.overrides);
  }

  /**
   * Whether the key is one of the settings that Mullion knows.
   *
   * @example
   * ```ts
   * spark.conf.isModifiable("spark.sql.caseSensitive"); // => true
   * ```
   */
  isModifiable(key: string): boolean {
    return KNOWN_SETTINGS.has(key);
  }
}
