import { unsupported } from "../errors/common.js";

/** For any name, a function that refuses it, whether called or constructed. `describe` words the name for a message. */
export function refusals(describe: (name: string) => string, advice?: string): Record<string, () => never> {
  const refusal = (name: string): (() => never) =>
    function () {
      throw unsupported(describe(name), advice);
    };
  return new Proxy({}, { get: (_, name: string) => refusal(name) });
}

/** Gives a class members that Spark has and Mullion does not. The types leave them out; using one says so by name. */
export function refuseMembers(
  owner: string,
  prototype: object,
  members: { methods: string; properties?: string },
): void {
  const refused = refusals((name) => `${owner}.${name}`);
  for (const name of members.methods.split(" ")) Object.defineProperty(prototype, name, { value: refused[name] });
  for (const name of members.properties?.split(" ") ?? [])
    Object.defineProperty(prototype, name, { get: refused[name] });
}
