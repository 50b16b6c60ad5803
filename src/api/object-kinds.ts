// What kind of object a caller has passed. `instanceof` fails on one from another realm, such as a test runner's.

/** The name that an object goes by, such as "Date", or "Object" for any ordinary one. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || (isForeign(value) && tagOf(value) === "Date");
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return value instanceof Map || (isForeign(value) && tagOf(value) === "Map");
}

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || (isForeign(value) && tagOf(value) === "Uint8Array");
}

function isForeign(value: unknown): boolean {
  return typeof value === "object" && !(value instanceof Object);
}
