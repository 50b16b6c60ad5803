import type { Settings } from "./settings.js";

/** Equal for two names just when the session takes them for one. */
export function nameKey(name: string, { caseSensitive }: Settings): string {
  return caseSensitive ? name : name.toLowerCase();
}
