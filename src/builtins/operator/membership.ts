// `x IN (a, b, ...)`: true if any equals x, else NULL if any is NULL.
import type { Kernel, LazyKernel } from "../../plan/kernels.js";
import { BOOLEAN, type DataType } from "../../types/data-type.js";
import { valueKey } from "../../types/value-key.js";
import type { Value } from "../../types/value.js";
import { asBooleans } from "../../vector/build.js";
import { flaggedRows } from "../../vector/select.js";
import { BooleanVector, type NumberVector } from "../../vector/vector.js";
import { unifyTypes } from "../coercion/common-type.js";
import { checkOrderable, sameStructure } from "../coercion/operands.js";
import { scalar } from "../definition.js";
import { isFoldable } from "../evaluate.js";
import { rowKernel } from "../row-kernel.js";
import { equalityKernel } from "./comparison.js";

/** Up to this length, comparing with each number is faster than hashing. */
const SHORT_LIST = 12;

function amongNumbers({ values, nulls }: NumberVector, members: Float64Array): BooleanVector {
  const found = new Uint8Array(values.length);
  for (let row = 0; row < found.length; row++) {
    let matches = 0;
    for (let i = 0; i < members.length; i++) matches |= +(values[row] === members[i]);
    found[row] = matches;
  }
  return new BooleanVector(found, nulls);
}

function lookupKernel(members: readonly Value[]): Kernel {
  const keys = new Set(members.map(valueKey));
  const otherwise = keys.has(null) ? null : false;
  const byRow = rowKernel(BOOLEAN, (value: Value) => keys.has(valueKey(value)) || otherwise);
  if (members.length > SHORT_LIST || !members.every(Number.isFinite)) return byRow;
  const numbers = Float64Array.from(members as readonly number[]);
  return ([vector], length) => (vector.kind === "number" ? amongNumbers(vector, numbers) : byRow([vector], length));
}

/** Hashes the list when the first rows come. */
function inConstants(): LazyKernel {
  let lookup: Kernel | undefined;
  return (operands, length) => {
    lookup ??= lookupKernel(operands.slice(1).map((member) => member().get(0)));
    return lookup([operands[0]()], length);
  };
}

/** Each member sees only the rows that none before it has matched. */
function inColumns(type: DataType): LazyKernel {
  const equal = equalityKernel(type);
  return ([operand, ...members], length) => {
    const values = operand();
    const found = new Uint8Array(length);
    const nulls = new Uint8Array(length);
    for (const member of members) {
      const rows = flaggedRows(found, 0);
      const matches = asBooleans(equal([values.take(rows), member(rows)], rows.length));
      for (let i = 0; i < rows.length; i++) {
        if (matches.isNull(i)) nulls[rows[i]] = 1;
        else if (matches.values[i] === 1) [found[rows[i]], nulls[rows[i]]] = [1, 0];
      }
    }
    return new BooleanVector(found, nulls);
  };
}

export const membership = scalar({
  name: "in",
  parameters: ["any"],
  rest: "any",
  label: ([value, ...members]) => `(${value} IN (${members.join(", ")}))`,
  bind(call) {
    const isUniform = call.args.every(({ type }) => sameStructure(type, call.args[0].type));
    const args = isUniform ? call.args : unifyTypes("IN", call.args, call.settings);
    const [{ type }, ...members] = args;
    checkOrderable(call, type);
    if (members.length === 0 && call.settings.ansi) return { type: BOOLEAN, rowWithNulls: () => false };
    return { type: BOOLEAN, args, lazyKernel: members.every(isFoldable) ? inConstants() : inColumns(type) };
  },
});
