import type { Attribute } from "../../plan/expression.js";
import { operatorsOf } from "../../plan/plan-tree.js";
import type { Plan } from "../../plan/plan.js";

/** What a node holds beside its meaning. */
const INCIDENTAL = new Set(["kernel", "evaluation", "volatile", "label", "metadata"]);
/** What is equal only to itself. */
const OPAQUE = new Set(["source", "userFunction"]);

/** Gives each thing the number of its first appearance. */
function numbering<T>(): (thing: T) => number {
  const numbers = new Map<T, number>();
  return (thing) => numbers.get(thing) ?? numbers.set(thing, numbers.size).size - 1;
}

/** The plan as text in which columns are known by their order of appearance, not their names or ids. */
function canonicalText(root: Plan, identify: (thing: unknown) => number): string {
  const column = numbering<number>();
  const written = new Map<unknown, number>();
  const replace = (key: string, value: unknown): unknown => {
    if (INCIDENTAL.has(key)) return undefined;
    if (OPAQUE.has(key)) return identify(value);
    if (typeof value === "bigint" || typeof value === "number") return `${value}`;
    if ((value as Partial<Attribute> | null)?.kind === "attribute") return column((value as Attribute).id);
    return written.get(value) ?? value;
  };
  const lines = operatorsOf(root).map((operator) => {
    const line = JSON.stringify(operator, replace);
    written.set(operator, written.size);
    return line;
  });
  return lines.join("\n");
}

/** Whether two plans take the same steps on the same data, whatever they call their columns. */
export function samePlan(left: Plan, right: Plan): boolean {
  const identify = numbering<unknown>();
  return canonicalText(left, identify) === canonicalText(right, identify);
}
