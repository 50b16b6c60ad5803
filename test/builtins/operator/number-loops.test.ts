import { describe, expect, it } from "vitest";
import {
  addLoop,
  equalLoop,
  lessLoop,
  multiplyLoop,
  subtractLoop,
} from "../../../src/builtins/operator/number-loops.js";

// Eleven, so that a loop has both odd rows and whole rounds.
const VALUES = [0, -0, 1, -1, 0.1, 1e308, -1e308, 5e-324, Infinity, -Infinity, NaN];

const column = (values: number[]) => ({ values: Float64Array.from(values), mask: -1, nulls: undefined });
const constant = (value: number) => ({ values: Float64Array.of(value), mask: 0, nulls: undefined });

/** Every pair of values, with a constant on either side or on none. */
const OPERANDS = VALUES.flatMap((value) => [
  [column(VALUES), constant(value)],
  [constant(value), column(VALUES)],
  [column(VALUES), column(VALUES.map(() => value))],
]);

function byRow(operands: (typeof OPERANDS)[number], compute: (a: number, b: number) => number) {
  const [left, right] = operands;
  return VALUES.map((_, row) => compute(left.values[row & left.mask], right.values[row & right.mask]));
}

describe("the loops over doubles", () => {
  it.each([
    ["add", addLoop, (a: number, b: number) => a + b],
    ["subtract", subtractLoop, (a: number, b: number) => a - b],
    ["multiply", multiplyLoop, (a: number, b: number) => a * b],
  ])("%s exactly as the operator does, down to the sign of zero", (_, loop, compute) => {
    for (const operands of OPERANDS) {
      const out = new Float64Array(VALUES.length);
      loop(out, operands[0], operands[1]);
      expect([...out]).toEqual(byRow(operands, compute));
    }
  });

  it.each([
    ["=", equalLoop, (a: number, b: number) => a === b || Object.is(a, b)],
    ["<", lessLoop, (a: number, b: number) => a < b || (Number.isNaN(b) && !Number.isNaN(a))],
  ])("test %s with NaN equal to itself and above every number", (_, loop, holds) => {
    for (const operands of OPERANDS) {
      for (const flip of [0, 1]) {
        const out = new Uint8Array(VALUES.length);
        loop(out, operands[0], operands[1], flip);
        expect([...out]).toEqual(byRow(operands, (a, b) => Number(holds(a, b)) ^ flip));
      }
    }
  });
});
