import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BOOLEAN, INT, STRING } from "../../src/types/data-type.js";
import { Batch } from "../../src/vector/batch.js";
import { encodeStrings, valuesOf, vectorOf } from "../../src/vector/build.js";
import { concatBatches, concatVectors } from "../../src/vector/concat.js";
import { scatter, trueRows } from "../../src/vector/select.js";
import { ConstantVector, NumberVector } from "../../src/vector/vector.js";
import { COLUMN_KINDS, layOut, LAYOUTS } from "./arbitrary-vectors.js";

describe("concatenation", () => {
  it("puts neighbouring slices back together without a copy, and others in the order given", () => {
    const whole = new NumberVector(Float64Array.of(0, 1, 2, 3, 4), Uint8Array.of(0, 0, 1, 0, 0));
    const rejoined = concatVectors(INT, [whole.slice(1, 3), whole.slice(3, 4)]) as NumberVector;
    expect(valuesOf(rejoined)).toEqual([1, null, 3]);
    expect(rejoined.values.buffer).toBe(whole.values.buffer);
    expect(valuesOf(concatVectors(INT, [whole.slice(3, 5), whole.slice(0, 3)]))).toEqual([3, 4, 0, 1, null]);
  });

  it("keeps every value, whatever the parts' layouts", () => {
    const scenario = fc
      .constantFrom(...COLUMN_KINDS)
      .chain(({ type, value }) =>
        fc.tuple(fc.constant(type), fc.array(fc.tuple(fc.array(value), fc.constantFrom(...LAYOUTS)), { maxLength: 3 })),
      );
    const property = fc.property(scenario, ([type, parts]) => {
      const vectors = parts.map(([values, layout]) => layOut(type, values, layout));
      expect(valuesOf(concatVectors(type, vectors))).toEqual(parts.flatMap(([values]) => values));
    });
    fc.assert(property, { seed: 2, numRuns: 600 });
  });

  it("merges dictionaries into one of distinct strings", () => {
    const merged = concatVectors(STRING, [encodeStrings(["a", null, "b"]), encodeStrings(["c", "a", null])]);
    expect(merged).toMatchObject({ dictionary: ["a", "b", "c"], codes: Int32Array.of(0, -1, 1, 2, 0, -1) });
  });

  it("makes only the columns that are read, and each once", () => {
    const made: string[] = [];
    const column = (name: string) => () => {
      made.push(name);
      return vectorOf(INT, [1]);
    };
    const part = new Batch([column("read"), column("unread")], 1);
    expect(valuesOf(concatBatches([INT, INT], [part, part.beside([])]).column(0))).toEqual([1, 1]);
    expect(made).toEqual(["read"]);
  });
});

describe("selection", () => {
  it("counts NULL as not true", () => {
    expect([...trueRows(vectorOf(BOOLEAN, [true, null, false, true]))]).toEqual([0, 3]);
  });

  it("scatters parts to their rows, and leaves the rest NULL", () => {
    const scenario = fc
      .constantFrom(...COLUMN_KINDS)
      .chain(({ type, value }) =>
        fc.tuple(
          fc.constant(type),
          fc.array(fc.tuple(value, fc.nat(3)), { maxLength: 6 }),
          fc.constantFrom(...LAYOUTS),
        ),
      );
    const property = fc.property(scenario, ([type, cells, layout]) => {
      const parts = [1, 2, 3].map((part) => {
        const rows = [...cells.keys()].filter((row) => cells[row][1] === part);
        return {
          rows: Int32Array.from(rows),
          vector: layOut(
            type,
            rows.map((row) => cells[row][0]),
            layout,
          ),
        };
      });
      expect(valuesOf(scatter(type, cells.length, parts))).toEqual(
        cells.map(([value, part]) => (part === 0 ? null : value)),
      );
    });
    fc.assert(property, { seed: 2, numRuns: 600 });
  });

  it("scatters constant strings as codes", () => {
    const parts = ["a", null, "b", "a"].map((label, row) => ({
      rows: Int32Array.of(row),
      vector: new ConstantVector(label, 1),
    }));
    expect(scatter(STRING, 5, parts)).toMatchObject({ dictionary: ["a", "b"], codes: Int32Array.of(0, -1, 1, 0, -1) });
  });
});
