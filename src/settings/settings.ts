import { Map as ImmutableMap } from "immutable";
import { MullionError } from "../errors/mullion-error.js";
import { nearestNames } from "../errors/nearest-names.js";
import { FILES_ENABLED, KNOWN_SETTINGS, TIME_ZONE } from "./known-settings.js";

/** The value to keep for `key`. A slip in a key of our own is refused, since it could leave files within reach. */
function checkedValue(key: string, value: string): string {
  const rule = KNOWN_SETTINGS.get(key);
  if (rule === undefined && /^mullion\./i.test(key)) {
    const [nearest] = nearestNames(key, KNOWN_SETTINGS.keys());
    throw new MullionError("SQL_CONF_NOT_FOUND", `There is no setting "${key}". Did you mean "${nearest}"?`);
  }
  if (rule?.form === undefined) return value;
  if (rule.form.pattern.test(value.trim())) return value.trim();
  throw new MullionError("INVALID_CONF_VALUE", `The setting "${key}" takes ${rule.form.words}, not "${value}".`);
}

/** A session's settings at one moment. A plan keeps those it was analysed under. */
export class Settings {
  static readonly defaults = new Settings(ImmutableMap());

  private constructor(readonly overrides: ImmutableMap<string, string>) {}

  get(key: string): string | undefined {
    return this.overrides.get(key) ?? KNOWN_SETTINGS.get(key)?.byDefault;
  }

  set(key: string, value: string): Settings {
    return this.changedTo(this.overrides.set(key, checkedValue(key, value)));
  }

  unset(key: string): Settings {
    return this.changedTo(this.overrides.delete(key));
  }

  /** Goes back to `initial`, except that file access stays off once it is off. */
  reset(initial = Settings.defaults): Settings {
    return this.isOn(FILES_ENABLED) ? initial : initial.set(FILES_ENABLED, "false");
  }

  isOn(key: string): boolean {
    return this.get(key)?.toLowerCase() === "true";
  }

  get ansi(): boolean {
    return this.isOn("spark.sql.ansi.enabled");
  }

  get caseSensitive(): boolean {
    return this.isOn("spark.sql.caseSensitive");
  }

  get timeZone(): string {
    return this.get(TIME_ZONE) ?? "UTC";
  }

  /** Whether what DLI forbids is refused. */
  get dli(): boolean {
    return this.get("mullion.dialect")?.toLowerCase() === "dli";
  }

  private changedTo(overrides: ImmutableMap<string, string>): Settings {
    const changed = new Settings(overrides);
    if (this.isOn(FILES_ENABLED) || !changed.isOn(FILES_ENABLED)) return changed;
    throw new MullionError("CANNOT_MODIFY_CONFIG", `"${FILES_ENABLED}" is off, and stays off for this session.`);
  }
}
