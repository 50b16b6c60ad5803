// Takes nested values apart into the levels and values of their leaves.
import type { DataType } from "../../types/data-type.js";
import { partsOf } from "../../types/type-families.js";
import type { MapValue, Value } from "../../types/value.js";

export interface LeafEntries {
  readonly definitions: number[];
  readonly repetitions: number[];
  /** Those that are not NULL. */
  readonly values: Value[];
}

/** Adds a value, given how many of the nodes above it are there and the level at which it repeats. */
export type Shred = (value: Value, definition: number, repetition: number) => void;

/** Appends an empty entry list for each of the type's leaves to `leaves`, and gives the function that fills them. */
export function shredder(type: DataType, leaves: LeafEntries[], listDepth = 0, isRequired = false): Shred {
  const step = isRequired ? 0 : 1;
  const isList = type.kind === "array" || type.kind === "map";
  const parts = partsOf(type).map((part, i) =>
    shredder(part.type, leaves, listDepth + Number(isList), type.kind === "map" && i === 0),
  );
  if (parts.length === 0) {
    const leaf: LeafEntries = { definitions: [], repetitions: [], values: [] };
    leaves.push(leaf);
    return (value, definition, repetition) => {
      leaf.definitions.push(value === null ? definition : definition + step);
      if (listDepth > 0) leaf.repetitions.push(repetition);
      if (value !== null) leaf.values.push(value);
    };
  }
  return (value, definition, repetition) => {
    if (value === null) {
      for (const part of parts) part(null, definition, repetition);
    } else if (!isList) {
      parts.forEach((part, i) => part((value as readonly Value[])[i], definition + step, repetition));
    } else {
      const lists =
        type.kind === "map" ? [(value as MapValue).keys, (value as MapValue).values] : [value as readonly Value[]];
      parts.forEach((part, i) => {
        if (lists[i].length === 0) part(null, definition + step, repetition);
        lists[i].forEach((item, index) => part(item, definition + step + 1, index === 0 ? repetition : listDepth + 1));
      });
    }
  };
}
