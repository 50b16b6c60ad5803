import { Map as ImmutableMap } from "immutable";

const DEFAULTS = ImmutableMap<string, string>([
  ["spark.sql.ansi.enabled", "true"],
  ["spark.sql.caseSensitive", "false"],
  ["spark.sql.session.timeZone", "UTC"],
  ["mullion.dialect", "spark"],
]);

/** A session's settings at one moment. A plan keeps those it was analysed under. */
export class Settings {
  static readonly defaults = new Settings(ImmutableMap());

  private constructor(readonly overrides: ImmutableMap<string, string>) {}

  get(key: string): string | undefined {
    return this.overrides.get(key) ?? DEFAULTS.get(key);
  }

  set(key: string, value: string): Settings {
    return new Settings(this.overrides.set(key, value));
  }

  unset(key: string): Settings {
    return new Settings(this.overrides.delete(key));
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
    return this.get("spark.sql.session.timeZone") ?? "UTC";
  }

  /** Whether what DLI forbids is refused. */
  get dli(): boolean {
    return this.get("mullion.dialect")?.toLowerCase() === "dli";
  }
}
