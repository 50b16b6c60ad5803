import { CalendarInterval, MapValue, type Value } from "./value.js";

export type ValueKey = null | boolean | number | bigint | string;

function encode(value: Value): string {
  if (typeof value === "string") return `${value.length}"${value}`;
  if (value === null || typeof value !== "object") return String(value);
  if (value instanceof Uint8Array) return `[${value.join()}]`;
  if (value instanceof CalendarInterval) return `[${value.months},${value.days},${value.micros}]`;
  if (value instanceof MapValue) {
    const entries = value.keys.map((key, index) => `${encode(key)}:${encode(value.values[index])}`);
    return `{${entries.sort().join()}}`;
  }
  return `[${value.map(encode).join()}]`;
}

/** Stands for a value in a `Map` or `Set`: two values of one type get equal keys just when Spark groups them together. */
export function valueKey(value: Value): ValueKey {
  return value === null || typeof value !== "object" ? value : encode(value);
}
