// Functions that choose among their arguments, each of which is evaluated only on the rows that reach it.
import { typeMismatch } from "../../errors/common.js";
import type { Expression, Label } from "../../plan/expression.js";
import type { LazyKernel, Operand } from "../../plan/kernels.js";
import { BOOLEAN, type DataType } from "../../types/data-type.js";
import { asBooleans, nullMaskOf } from "../../vector/build.js";
import { flaggedRows, scatter, type ScatteredPart, takeIntegers } from "../../vector/select.js";
import type { Vector } from "../../vector/vector.js";
import { castTo } from "../cast/cast.js";
import { unify } from "../coercion/common-type.js";
import { type CallSite, scalar, type ScalarBinding } from "../definition.js";
import { filled, flipped } from "../operator/logic.js";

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

  /** Settles those of the open rows whose flag in `stillOpen` is 0. */
  settle(stillOpen: Uint8Array, valuesOf: (rows: Int32Array | undefined, positions: Int32Array) => Vector): void {
    const { open, length } = this;
    const rowsAt = (positions: Int32Array): Int32Array =>
      open === undefined ? positions : takeIntegers(open, positions);
    const positions = flaggedRows(stillOpen, 0);
    if (positions.length === 0) return;
    const rows = rowsAt(positions);
    this.parts.push({ rows, vector: valuesOf(rows.length === length ? undefined : rows, positions) });
    this.open = rowsAt(flaggedRows(stillOpen));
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

/** Flags the rows that fail a test. */
type Failing = (test: Vector) => Uint8Array;

const isMissing: Failing = (vector) => nullMaskOf(vector) ?? new Uint8Array(vector.length);
const isNotTrue: Failing = (vector) => flipped(filled(asBooleans(vector), 0));

/** The operands are tests and values in turn, then perhaps one more value. */
function branchKernel(type: DataType, failing: Failing): LazyKernel {
  return (operands, length) => {
    const choices = new Choices(type, length);
    for (let i = 0; i + 1 < operands.length && !choices.isComplete; i += 2) {
      choices.settle(failing(operands[i](choices.open)), (rows) => operands[i + 1](rows));
    }
    return choices.finish(operands.length % 2 === 1 ? operands.at(-1) : undefined);
  };
}

function coalesceKernel(type: DataType): LazyKernel {
  return (operands, length) => {
    const choices = new Choices(type, length);
    for (let i = 0; i + 1 < operands.length && !choices.isComplete; i++) {
      const values = operands[i](choices.open);
      if (choices.open === undefined && values.kind === "number" && values.nulls === undefined) return values;
      choices.settle(isMissing(values), (_, present) =>
        present.length === values.length ? values : values.take(present),
      );
    }
    return choices.finish(operands.at(-1));
  };
}

function bindBranches({ name, args, settings }: CallSite, failing: Failing): ScalarBinding {
  const isValue = (position: number): boolean => position % 2 === 1 || position === args.length - 1;
  const { type, args: values } = unify(
    name,
    args.filter((_, position) => isValue(position)),
    settings,
  );
  return {
    type,
    args: args.map((arg, position) => (isValue(position) ? values[position >> 1] : arg)),
    nullable: args.length % 2 === 0 || values.some((value) => value.nullable),
    lazyKernel: branchKernel(type, failing),
  };
}

function checkCondition(name: string, { type }: Expression): void {
  if (type.kind === "boolean") return;
  throw typeMismatch(
    `A condition of ${name} must be a boolean, not ${type.simpleString()}. Compare it with something.`,
  );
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
    return bindBranches({ name, args: [condition, ...values], settings }, isNotTrue);
  },
});

export const caseWhen = scalar({
  name: "when",
  parameters: ["any", "any"],
  rest: "any",
  label: caseLabel,
  bind(call) {
    for (let i = 0; i + 1 < call.args.length; i += 2) checkCondition(call.name, call.args[i]);
    return bindBranches(call, isNotTrue);
  },
});

export const branchFunctions = [
  coalesce,
  ifElse,
  caseWhen,
  scalar({ name: "nvl", aliases: ["ifnull"], parameters: ["any", "any"], bind: bindCoalesce }),
  scalar({ name: "nvl2", parameters: ["any", "any", "any"], bind: (call) => bindBranches(call, isMissing) }),
];
