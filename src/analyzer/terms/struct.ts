import { extractedFieldName } from "../../builtins/struct/extraction.js";
import { type Expression, type Label, textLiteral } from "../../plan/expression.js";
import type { Term } from "../../plan/term.js";
import { expandStar } from "../names/star.js";
import type { Binder } from "./binder.js";
import { callFunction } from "./builders.js";
import { writtenName } from "./column-name.js";

interface Field {
  readonly name: string | undefined;
  readonly value: Expression;
  readonly aliased?: boolean;
}

/** `struct(a, b + 1 AS c)`, as the call of `named_struct` that it stands for. */
export function bindStruct(terms: readonly Term[], binder: Binder): Expression {
  const fields = terms.flatMap((term): Field[] => {
    if (term.kind === "star") return expandStar(term, binder);
    const value = binder.bind(term);
    return [{ name: writtenName(term) ?? extractedFieldName(value), value, aliased: term.kind === "alias" }];
  });
  const args = fields.flatMap(({ name, value }, index) => [textLiteral(name ?? `col${index + 1}`), value]);
  const label: Label = (labels) =>
    `struct(${fields.map(({ name, aliased }, index) => labels[2 * index + 1] + (aliased ? ` AS ${name}` : "")).join(", ")})`;
  const call = callFunction("named_struct", args, binder.settings);
  return call.kind === "call" ? { ...call, label } : call;
}
