import type { Relation } from "../plan/relation.js";
import type { UserFunction } from "../plan/term.js";
import type { Settings } from "../settings/settings.js";

/** What the analyzer asks of a session. */
export interface Environment {
  readonly settings: Settings;
  findTable(name: readonly string[]): Relation | undefined;
  findUserFunction(name: string): UserFunction | undefined;
}
