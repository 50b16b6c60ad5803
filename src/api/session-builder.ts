import { unsupported } from "../errors/common.js";
import { Settings } from "../settings/settings.js";
import { entriesOf } from "./arguments.js";
import { type SettingValue, withSetting } from "./runtime-config.js";
import type { SparkSession } from "./session.js";

/**
 * How a builder gets its session.
 *
 * @internal
 */
export interface SessionSource {
  /** The default session, if there is one yet. */
  current(): SparkSession | undefined;
  create(settings: Settings, asDefault: boolean): SparkSession;
}

/**
 * Gathers settings for a session. It is `SparkSession.builder`.
 *
 * @example
 * ```ts
 * const session = SparkSession.builder.appName("report").config("spark.sql.caseSensitive", true).create();
 * session.conf.get("spark.sql.caseSensitive"); // => "true"
 * ```
 * @group Session
 */
export class SessionBuilder {
  private settings = Settings.defaults;

  /** @internal */
  constructor(private readonly sessions: SessionSource) {}

  /**
   * Adds a setting, or an object of them.
   *
   * @example
   * ```ts
   * SparkSession.builder.config({ "mullion.dialect": "dli" }).create().conf.get("mullion.dialect"); // => "dli"
   * ```
   */
  config(key: string, value: SettingValue): this;
  /** Adds several settings. */
  config(settings: Readonly<Record<string, SettingValue>> | ReadonlyMap<string, SettingValue>): this;
  config(key: unknown, value?: unknown): this {
    const entries = typeof key === "string" ? [[key, value]] : entriesOf("The settings", key);
    for (const [name, given] of entries) this.settings = withSetting(this.settings, name, given);
    return this;
  }

  /**
   * Sets `spark.app.name`, which changes nothing here.
   *
   * @example
   * ```ts
   * SparkSession.builder.appName("report").create().conf.get("spark.app.name"); // => "report"
   * ```
   */
  appName(name: string): this {
    return this.config("spark.app.name", name);
  }

  /**
   * Sets `spark.master`, which changes nothing here: queries run in this process.
   *
   * @example
   * ```ts
   * SparkSession.builder.master("local").create().range(2).count(); // => 2
   * ```
   */
  master(url: string): this {
    return this.config("spark.master", url);
  }

  /**
   * Changes nothing here: Hive's form of `CREATE TABLE` always works.
   *
   * @example
   * ```ts
   * SparkSession.builder.enableHiveSupport().create().range(2).count(); // => 2
   * ```
   */
  enableHiveSupport(): this {
    return this;
  }

  /** @internal */
  remote(): never {
    throw unsupported("SparkSession.builder.remote", 'Use connect from "mullion/connect", and df.on(cluster).');
  }

  /**
   * The default session, which the top-level functions use, with these settings applied to it.
   *
   * @example
   * ```ts
   * SparkSession.builder.getOrCreate() === range(1).sparkSession; // => true
   * ```
   */
  getOrCreate(): SparkSession {
    const session = this.sessions.current();
    if (session === undefined) return this.sessions.create(this.settings, true);
    for (const [key, value] of this.settings.overrides) session.conf.set(key, value);
    return session;
  }

  /**
   * A new session with these settings, apart from the default one.
   *
   * @example
   * ```ts
   * SparkSession.builder.create() === SparkSession.builder.getOrCreate(); // => false
   * ```
   */
  create(): SparkSession {
    return this.sessions.create(this.settings, false);
  }
}
