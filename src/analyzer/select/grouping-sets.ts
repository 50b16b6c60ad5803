// The sets of keys that ROLLUP and CUBE stand for.
import { checkLimit } from "../../errors/limits.js";

type Sets<Key> = readonly (readonly Key[])[];

/** Every way to pick one set from each choice, with the picks joined. */
export function combinations<Key>(choices: readonly Sets<Key>[]): Sets<Key> {
  const count = choices.reduce((product, { length }) => product * length, 1);
  checkLimit("groupingSets", count);
  return choices.reduce((sets, choice) => sets.flatMap((set) => choice.map((more) => [...set, ...more])), [[]]);
}

/** The keys of a unit go in or out together. */
export function setsOfUnits<Key>(kind: "rollup" | "cube", units: Sets<Key>): Sets<Key> {
  if (kind === "cube") return combinations(units.map((unit) => [unit, []]));
  return [...units.map((_, dropped) => units.slice(0, units.length - dropped).flat()), []];
}
