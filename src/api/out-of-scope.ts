import { unsupported } from "../errors/common.js";

/** Gives a class members that Spark has and Mullion does not. The types leave them out; using one says so by name. */
export function refuseMembers(
  owner: string,
  prototype: object,
  members: { methods: string; properties?: string },
): void {
  const refusal = (name: string) => (): never => {
    throw unsupported(`${owner}.${name}`);
  };
  for (const name of members.methods.split(" ")) Object.defineProperty(prototype, name, { value: refusal(name) });
  for (const name of members.properties?.split(" ") ?? [])
    Object.defineProperty(prototype, name, { get: refusal(name) });
}
