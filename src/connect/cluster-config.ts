import { checkString } from "../api/arguments.js";
import { type SettingValue, withSetting } from "../api/runtime-config.js";
import type { SessionState } from "../sql/session-state.js";
import type { ServerSettings } from "./server-settings.js";

/**
 * The settings of a cluster's session. Frames that are read from the cluster follow them; a frame made in this
 * process brings its own session's `spark.sql.*` settings, which lie over these while it runs.
 *
 * @example
 * ```ts
 * await cluster.conf.set("spark.sql.shuffle.partitions", 8);
 * await cluster.conf.get("spark.sql.shuffle.partitions"); // => "8"
 * await cluster.conf.unset("spark.sql.shuffle.partitions");
 * ```
 * @group Cluster
 */
export class ClusterConfig {
  /** @internal */
  constructor(
    private readonly server: ServerSettings,
    private readonly local: SessionState,
  ) {}

  /**
   * Sets a value, or fails if the server refuses it.
   *
   * @example
   * ```ts
   * await cluster.conf.set("spark.sql.pivotMaxValues", 50);
   * await cluster.conf.get("spark.sql.pivotMaxValues"); // => "50"
   * ```
   */
  async set(key: string, value: SettingValue): Promise<void> {
    const checked = withSetting(this.local.settings, key, value).get(key) as string;
    await this.server.change(key, checked);
    this.local.settings = this.local.settings.set(key, checked);
  }

  /**
   * The value that the cluster's frames run under. `undefined` for a setting that Spark knows and that has none.
   *
   * @example
   * ```ts
   * await cluster.conf.get("spark.sql.ansi.enabled"); // => "true"
   * ```
   */
  async get(key: string): Promise<string | undefined> {
    checkString("The key of a setting", key);
    const letGo = await this.server.hold(this.local.settings);
    return this.server.read(key).finally(letGo);
  }

  /**
   * Goes back to the default.
   *
   * @example
   * ```ts
   * await cluster.conf.set("spark.sql.pivotMaxValues", 50);
   * await cluster.conf.unset("spark.sql.pivotMaxValues");
   * await cluster.conf.get("spark.sql.pivotMaxValues"); // => "10000"
   * ```
   */
  async unset(key: string): Promise<void> {
    await this.server.change(checkString("The key of a setting", key), undefined);
    this.local.settings = this.local.settings.unset(key);
  }
}
