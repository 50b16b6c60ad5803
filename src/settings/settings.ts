import { Map as ImmutableMap } from "immutable";
import { type Limits, limitsFrom } from "../errors/limits.js";
import { MullionError } from "../errors/mullion-error.js";
import { nearestNames } from "../errors/nearest-names.js";
import { FILES_ENABLED, KNOWN_SETTINGS, RECURSION_LEVELS, TIME_ZONE } from "./known-settings.js";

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

function isLimit(key: string): boolean {
  return KNOWN_SETTINGS.get(key)?.highest !== undefined;
}

/** A session's settings at one moment. A plan keeps those it was analysed under. */
export class Settings {
  static readonly defaults = new Settings(ImmutableMap());

  readonly limits: Limits;

  private constructor(readonly overrides: ImmutableMap<string, string>) {
    this.limits = limitsFrom((key) => this.limitAt(key));
  }

  get(key: string): string | undefined {
    return this.overrides.get(key) ?? KNOWN_SETTINGS.get(key)?.byDefault;
  }

  set(key: string, value: string): Settings {
    return this.changedTo(this.overrides.set(key, checkedValue(key, value)));
  }

  unset(key: string): Settings {
    return this.changedTo(this.overrides.delete(key));
  }

  /** Goes back to `initial`, except that a session without files stays so, and keeps its limits. */
  reset(initial = Settings.defaults): Settings {
    if (this.isOn(FILES_ENABLED)) return initial;
    const kept = this.overrides.filter((_, key) => key === FILES_ENABLED || isLimit(key));
    return new Settings(initial.overrides.filterNot((_, key) => isLimit(key)).merge(kept));
  }

  /** A session without files may be running other people's SQL, so only the program can change its limits. */
  checkOpenToSql(key: string): void {
    if (this.isOn(FILES_ENABLED) || !isLimit(key)) return;
    throw new MullionError("CANNOT_MODIFY_CONFIG", `SQL cannot change "${key}" while "${FILES_ENABLED}" is off.`);
  }

  /** How many levels a recursive query may have, given what its MAX RECURSION LEVEL asks for. */
  recursionLevels(asked?: number): number {
    const levels = this.limitAt(RECURSION_LEVELS);
    return asked !== undefined && (asked < levels || this.isOn(FILES_ENABLED)) ? asked : levels;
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

  private limitAt(key: string): number {
    const value = Number(this.get(key));
    return value < 0 ? Number(KNOWN_SETTINGS.get(key)?.highest) : value;
  }

  private changedTo(overrides: ImmutableMap<string, string>): Settings {
    const changed = new Settings(overrides);
    if (this.isOn(FILES_ENABLED) || !changed.isOn(FILES_ENABLED)) return changed;
    throw new MullionError("CANNOT_MODIFY_CONFIG", `"${FILES_ENABLED}" is off, and stays off for this session.`);
  }
}
