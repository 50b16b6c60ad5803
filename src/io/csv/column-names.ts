import { nameKey } from "../../settings/name-key.js";
import type { Settings } from "../../settings/settings.js";

/** Spark's names for a header's cells: `_c2` for a blank one, and its position added to each one that repeats. */
export function columnNames(header: readonly (string | null)[], settings: Settings): string[] {
  const counts = new Map<string, number>();
  for (const key of header.map((name) => nameKey(name ?? "", settings))) counts.set(key, (counts.get(key) ?? 0) + 1);
  return header.map((name, position) => {
    if (name === null || name === "") return `_c${position}`;
    return counts.get(nameKey(name, settings)) === 1 ? name : `${name}${position}`;
  });
}
