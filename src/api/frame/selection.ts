// From the arguments of `select` and `mutate` to terms.
import type { Term } from "../../plan/term.js";
import { checkString, entriesOf, flatten, isPlainObject } from "../arguments.js";
import { aliased, toColumnTerm, toLiteralTerm } from "../to-term.js";

/** The entries of `{ name: column }`. A value that is no Column is a constant. */
export function namedTerms(method: string, columns: unknown): [name: string, value: Term][] {
  return entriesOf(`The argument of ${method}`, columns).map(([name, value]) => [
    checkString(`A name in ${method}`, name),
    toLiteralTerm(value),
  ]);
}

export function selectionTerms(method: string, items: readonly unknown[]): Term[] {
  return flatten(items).flatMap((item) =>
    isPlainObject(item)
      ? namedTerms(method, item).map(([name, value]) => aliased(value, name))
      : [toColumnTerm(`An argument of ${method}`, item)],
  );
}
