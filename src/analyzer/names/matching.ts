// Compares names as the settings say, and words the faults of looking one up.
import { MullionError } from "../../errors/mullion-error.js";
import { nearestNames } from "../../errors/nearest-names.js";
import { nameKey } from "../../settings/name-key.js";
import type { Settings } from "../../settings/settings.js";

export type SameName = (left: string, right: string) => boolean;

const exactly: SameName = (left, right) => left === right;
const inAnyCase: SameName = (left, right) =>
  left === right || (left.length === right.length && left.toLowerCase() === right.toLowerCase());

export function nameMatcher(settings: Settings): SameName {
  return settings.caseSensitive ? exactly : inAnyCase;
}

/** The first name that comes a second time. */
export function repeatedName(names: readonly string[], settings: Settings): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(nameKey(name, settings)).size);
}

export function quotedList(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(", ");
}

export function unresolvedColumn(
  parts: readonly string[],
  known: readonly string[],
  condition = "UNRESOLVED_COLUMN",
): MullionError {
  const name = parts.join(".");
  const advice =
    parts.length > 1 && known.includes(name)
      ? `A name that holds a dot goes in backticks: \`${name}\`.`
      : known.length === 0
        ? "No column can be read here. Text goes in quotes in SQL, and in lit() elsewhere."
        : `The nearest names are ${quotedList(nearestNames(name, known))}.`;
  return new MullionError(condition, `There is no column "${name}". ${advice}`);
}

export function ambiguousColumn(parts: readonly string[], candidates: readonly string[]): MullionError {
  return new MullionError(
    "AMBIGUOUS_REFERENCE",
    `"${parts.join(".")}" could be any of ${quotedList(candidates)}. Qualify it with a table's alias, or rename one.`,
  );
}
