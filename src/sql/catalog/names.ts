import { MullionError } from "../../errors/mullion-error.js";
import { nearestNames } from "../../errors/nearest-names.js";
import { nameKey } from "../../settings/name-key.js";
import type { Settings } from "../../settings/settings.js";

export function checkDistinctColumns(names: readonly string[], settings: Settings): void {
  const seen = new Set<string>();
  for (const name of names) {
    const key = nameKey(name, settings);
    if (seen.has(key)) throw new MullionError("COLUMN_ALREADY_EXISTS", `Two columns are named ${name}. Rename one.`);
    seen.add(key);
  }
}

/** The item that has this name. `condition` is Spark's for the place where none has. */
export function findNamed<Item extends { readonly name: string }>(
  items: readonly Item[],
  name: string,
  settings: Settings,
  condition: string,
): Item {
  const found = items.find((item) => nameKey(item.name, settings) === nameKey(name, settings));
  if (found !== undefined) return found;
  const names = items.map((item) => item.name);
  const nearest = nearestNames(name, names).join(", ") || "none";
  throw new MullionError(condition, `There is no column ${name} here. The nearest names are: ${nearest}.`);
}

/** A test for the patterns of SHOW: `*` is any text, `|` parts alternatives, and case does not count. */
export function namePattern(pattern = "*"): (name: string) => boolean {
  const alternatives = pattern.trim().toLowerCase().split("|");
  return (name) => alternatives.some((alternative) => matchesPieces(name.toLowerCase(), alternative.split("*")));
}

function matchesPieces(name: string, pieces: readonly string[]): boolean {
  if (pieces.length === 1) return name === pieces[0];
  let offset = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    const found = name.indexOf(piece, offset);
    if (found < 0) return false;
    offset = found + piece.length;
  }
  return name.startsWith(pieces[0]) && name.slice(offset).endsWith(pieces[pieces.length - 1]);
}
