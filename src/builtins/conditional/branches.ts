// Functions that choose among their arguments, each of which is evaluated only on the rows that reach it.
import { typeMismatch } from "../../errors/common.js";
import type { Expression, Label } from "../../plan/expression.js";
import type { LazyKernel, Operand } from "../../plan/kernels.js";
import { BOOLEAN, type DataType } from "../../types/data-type.js";
import { nullMaskOf } from "../../vector/build.js";
import { allRows, flaggedRows, scatter, type ScatteredPart, takeIntegers, trueRows } from "../../vector/select.js";
import type { Vector } from "../../vector/vector.js";
import { castTo } from "../cast/cast.js";
import { unify } from "../coercion/common-type.js";
import { type CallSite, scalar, type ScalarBinding } from "../definition.js";

/** Builds a column by giving values to some of the rows that have none yet. */
class Choices {
  /** The rows without a value. Undefined stands for all, as it does for an operand. */
  open: Int32Array | undefined;
  private readonly parts: ScatteredPart[] = [];

  constructor(
    private readonly type: DataType,
    private readonly length: number,
  ) {}

  get isComplete(): boolean {
    return this.open?.length === 0;
  }

  /** Settles the open rows at these positions. */
  settle(positions: Int32Array, valuesOf: Operand): void {
    if (positions.length === 0) return;
    const { open, length } = this;
    const rows = open === undefined ? positions : takeIntegers(open, positions);
    this.parts.push({ rows, vector: valuesOf(rows.length === length ? undefined : rows) });
    const settled = new Uint8Array(open?.length ?? length);
    for (let i = 0; i < positions.length; i++) settled[positions[i]] = 1;
    const left = flaggedRows(settled, 0);
    this.open = open === undefined ? left : takeIntegers(open, left);
  }

  finish(otherwise: Operand | undefined): Vector {
    const { open, parts, length } = this;
    if (otherwise !== undefined && !this.isComplete) {
      if (open === undefined) return otherwise();
      parts.push({ rows: open, vector: otherwise(open) });
    }
    return parts[0]?.rows.length === length ? parts[0].vector : scatter(this.type, length, parts);
  }
}

function presentRows(vector: Vector): Int32Array {
  const nulls = nullMaskOf(vector);
  return nulls === undefined ? allRows(vector.length) : flaggedRows(nulls, 0);
}

/** The operands are tests and values in turn, then perhaps one more value. `passing` picks the rows that pass a test. */
function branchKernel(type: DataType, passing: (test: Vector) => Int32Array): LazyKernel {
  return (operands, length) => {
    const choices = new Choices(type, length);
    for (let i = 0; i + 1 < operands.length && !choices.isComplete; i += 2) {
      choices.settle(passing(operands[i](choices.open)), operands[i + 1]);
    }
    return choices.finish(operands.length % 2 === 1 ? operands.at(-1) : undefined);
  };
}

function coalesceKernel(type: DataType): LazyKernel {
  return (operands, length) => {
    const choices = new Choices(type, length);
    for (let i = 0; i + 1 < operands.length && !choices.isComplete; i++) {
      const values = operands[i](choices.open);
      const present = presentRows(values);
      choices.settle(present, () => (present.length === values.length ? values : values.take(present)));
    }
    return choices.finish(operands.at(-1));
  };
}

function bindBranches({ name, args, settings }: CallSite, passing: (test: Vector) => Int32Array): ScalarBinding {
  const isValue = (position: number): boolean => position % 2 === 1 || position === args.length - 1;
  const { type, args: values } = unify(name, args.filter((_, position) => isValue(position)), settings);
  return {
    type,
    args: args.map((arg, position) => (isValue(position) ? values[position >> 1] : arg)),
    nullable: args.length % 2 === 0 || values.some((value) => value.nullable),
    lazyKernel: branchKernel(type, passing),
  };
}

function checkCondition(name: string, { type }: Expression): void {
  if (type.kind === "boolean") return;
  throw typeMismatch(`A condition of ${name} must be a boolean, not ${type.simpleString()}. Compare it with something.`);
}

const caseLabel: Label = (args) => {
  const words = (position: number): string =>
    position % 2 === 1 ? "THEN" : position === args.length - 1 ? "ELSE" : "WHEN";
  return `CASE ${args.map((arg, position) => `${words(position)} ${arg}`).join(" ")} END`;
};

function bindCoalesce({ name, args, settings }: CallSite): ScalarBinding {
  const unified = unify(name, args, settings);
  return { ...unified, nullable: unified.args.every((arg) => arg.nullable), lazyKernel: coalesceKernel(unified.type) };
}

export const coalesce = scalar({ name: "coalesce", parameters: ["any"], rest: "any", bind: bindCoalesce });

export const ifElse = scalar({
  name: "if",
  parameters: ["any", "any", "any"],
  label: (args) => `(IF(${args.join(", ")}))`,
  bind({ name, args: [test, ...values], settings }) {
    const condition = test.type.kind === "void" ? castTo(test, BOOLEAN, settings) : test;
    checkCondition(name, condition);
    return bindBranches({ name, args: [condition, ...values], settings }, trueRows);
  },
});

export const branchFunctions = [
  coalesce,
  ifElse,
  scalar({
    name: "when",
    parameters: ["any", "any"],
    rest: "any",
    label: caseLabel,
    bind(call) {
      for (let i = 0; i + 1 < call.args.length; i += 2) checkCondition(call.name, call.args[i]);
      return bindBranches(call, trueRows);
    },
  }),
  scalar({ name: "nvl", aliases: ["ifnull"], parameters: ["any", "any"], bind: bindCoalesce }),
  scalar({ name: "nvl2", parameters: ["any", "any", "any"], bind: (call) => bindBranches(call, presentRows) }),
];
