// Three-valued logic, and the tests for NULL.
import type { Kernel, LazyKernel } from "../../plan/kernels.js";
import { BOOLEAN } from "../../types/data-type.js";
import { asBooleans, nullMaskOf } from "../../vector/build.js";
import { flaggedRows } from "../../vector/select.js";
import { BooleanVector, ConstantVector, type Vector } from "../../vector/vector.js";
import { castOperands, operandMismatch } from "../coercion/operands.js";
import { applying, composed } from "../compose.js";
import { scalar, type ScalarFunction } from "../definition.js";
import { atLeast, atMost } from "./comparison.js";
import { infix, prefix } from "./labels.js";

export function flipped(flags: Uint8Array): Uint8Array {
  const result = new Uint8Array(flags.length);
  for (let row = 0; row < flags.length; row++) result[row] = flags[row] ^ 1;
  return result;
}

/** The values, with `filler` under each NULL. */
export function filled({ values, nulls }: BooleanVector, filler: number): Uint8Array {
  if (nulls === undefined) return values;
  const result = new Uint8Array(values.length);
  for (let row = 0; row < result.length; row++) result[row] = (values[row] & (nulls[row] ^ 1)) | (nulls[row] & filler);
  return result;
}

/** `open` is the left value that leaves the answer open: 1 for AND, 0 for OR. The right side sees only those rows. */
function connectiveKernel(open: 0 | 1): LazyKernel {
  return ([leftOperand, rightOperand], length) => {
    const left = asBooleans(leftOperand());
    const leftValues = filled(left, open);
    const rows = flaggedRows(leftValues, open);
    if (rows.length === 0) return left;
    const right = asBooleans(rightOperand(rows.length === length ? undefined : rows));
    const rightValues = filled(right, open);
    const values = leftValues.slice();
    for (let i = 0; i < rows.length; i++) values[rows[i]] = rightValues[i];
    if (left.nulls === undefined && right.nulls === undefined) return new BooleanVector(values);
    const leftNulls = left.nulls ?? new Uint8Array(length);
    const rightNulls = right.nulls ?? new Uint8Array(rows.length);
    const nulls = new Uint8Array(length);
    for (let i = 0; i < rows.length; i++) {
      nulls[rows[i]] = (leftNulls[rows[i]] | rightNulls[i]) & (rightValues[i] ^ open ^ 1);
    }
    return new BooleanVector(values, nulls);
  };
}

function connective(name: string, open: 0 | 1): ScalarFunction {
  return scalar({
    name,
    parameters: ["any", "any"],
    label: infix(name.toUpperCase()),
    bind(call) {
      const kinds = call.args.map(({ type }) => type.kind);
      const readsString = call.settings.ansi && kinds.includes("boolean");
      if (!kinds.every((kind) => kind === "boolean" || kind === "void" || (kind === "string" && readsString))) {
        throw operandMismatch(call, "Both sides must be conditions.");
      }
      return {
        type: BOOLEAN,
        args: castOperands(call.args, BOOLEAN, call.settings),
        lazyKernel: connectiveKernel(open),
      };
    },
  });
}

function negate(vector: Vector): Vector {
  if (vector.kind === "constant")
    return vector.value === null ? vector : new ConstantVector(!vector.value, vector.length);
  const { values, nulls } = asBooleans(vector);
  return new BooleanVector(flipped(values), nulls);
}

function nullFlags(vector: Vector): Vector {
  if (vector.kind === "constant") return new ConstantVector(vector.value === null, vector.length);
  return new BooleanVector(nullMaskOf(vector) ?? new Uint8Array(vector.length));
}

function nullTest(name: string, words: string, kernel: Kernel): ScalarFunction {
  return scalar({
    name,
    parameters: ["any"],
    label: ([x]) => `(${x} ${words})`,
    type: BOOLEAN,
    nullable: false,
    kernel,
  });
}

const and = connective("and", 1);

export const logicalOperators = [
  and,
  connective("or", 0),
  scalar({
    name: "not",
    aliases: ["!"],
    parameters: [BOOLEAN],
    label: prefix("NOT"),
    type: BOOLEAN,
    kernel: ([vector]) => negate(vector),
  }),
  nullTest("isnull", "IS NULL", ([vector]) => nullFlags(vector)),
  nullTest("isnotnull", "IS NOT NULL", ([vector]) => negate(nullFlags(vector))),
  scalar({
    name: "between",
    parameters: ["any", "any", "any"],
    bind: (call) =>
      composed(call.args, ([value, lower, upper]) => {
        const apply = applying(call);
        return apply(and, apply(atLeast, value, lower), apply(atMost, value, upper));
      }),
  }),
];
