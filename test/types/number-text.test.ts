import fc from "fast-check";
import { expect, test } from "vitest";
import { decimalText, divideRounded, parseDecimal } from "../../src/types/decimal.js";
import { doubleText, floatText, parseDouble } from "../../src/types/float-text.js";
import { toExact } from "../../src/types/value.js";

const SEEDED = { seed: 17, numRuns: 1000 };

test("the text of a double reads back as the same double", () => {
  fc.assert(
    fc.property(fc.double(), (value) => Object.is(parseDouble(doubleText(value)), value)),
    SEEDED,
  );
});

test("the text of a float reads back as the same float", () => {
  fc.assert(
    fc.property(fc.float(), (value) => Object.is(Math.fround(Number(floatText(value))), value)),
    SEEDED,
  );
});

test("the text of a decimal reads back as the same decimal", () => {
  const property = fc.property(fc.bigInt().map(toExact), fc.nat(38), (unscaled, scale) => {
    expect(parseDecimal(decimalText(unscaled, scale))).toMatchObject({ unscaled, scale });
  });
  fc.assert(property, SEEDED);
});

test("a huge exponent is read without building its digits", () => {
  expect(parseDecimal("1e999999999")?.precision).toBeGreaterThan(38);
  expect(parseDecimal("1e-999999999")?.scale).toBeGreaterThan(38);
});

test.each([
  ["halfUp", [-3, -2, 2, 3, 4]],
  ["halfEven", [-2, -2, 2, 2, 4]],
  ["floor", [-3, -3, 2, 2, 3]],
  ["ceiling", [-2, -2, 3, 3, 4]],
  ["down", [-2, -2, 2, 2, 3]],
] as const)("%s rounds small and huge quotients alike", (rounding, expected) => {
  for (const factor of [1n, 10n ** 20n]) {
    const divide = (tenths: bigint) => divideRounded(toExact(tenths * factor), toExact(10n * factor), rounding);
    expect([-25n, -21n, 21n, 25n, 35n].map(divide)).toEqual(expected);
  }
});
