import fc from "fast-check";
import { createDataFrame } from "mullion";

const signed = (bits: bigint) => fc.bigInt(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);

function decimals(precision: number, scale: number) {
  const largest = 10n ** BigInt(precision) - 1n;
  return fc.bigInt(-largest, largest).map((unscaled) => `${unscaled}e-${scale}`);
}

const dates = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
const times = fc
  .tuple(dates, fc.integer({ min: 100, max: 999 }))
  .map(([date, micros]) => date.toISOString().replace("Z", String(micros)));
const awkwardText = fc.string({ unit: fc.constantFrom(..."a1 ,;|\"'\\\n\r\t#=é😀\ufeff", "NA") });

/** Values of each atomic type, as `createDataFrame` takes them. */
export const ATOMS = {
  boolean: fc.boolean(),
  tinyint: signed(8n).map(Number),
  smallint: signed(16n).map(Number),
  int: fc.integer(),
  bigint: signed(64n),
  float: fc.float(),
  double: fc.double(),
  "decimal(5,2)": decimals(5, 2),
  "decimal(18,0)": decimals(18, 0),
  "decimal(38,20)": decimals(38, 20),
  string: fc.oneof(awkwardText, fc.string({ unit: "binary" })),
  binary: fc.uint8Array(),
  date: dates.map((date) => date.toISOString().slice(0, 10)),
  timestamp: times,
  timestamp_ntz: times,
};

const orNull = (values) => fc.option(values, { freq: 4 });

function arbitraryType(atoms, depth: number) {
  const atom = fc.constantFrom(...Object.entries(atoms));
  if (depth === 0) return atom;
  const inner = arbitraryType(atoms, depth - 1);
  const some = { maxLength: 3 };
  return fc.oneof(
    atom,
    inner.map(([type, values]) => [`array<${type}>`, fc.array(orNull(values), some)]),
    inner.map(([type, values]) => [
      `map<string,${type}>`,
      fc.array(fc.tuple(awkwardText, orNull(values)), some).map((entries) => new Map(entries)),
    ]),
    fc
      .tuple(inner, inner)
      .map(([[a, as], [b, bs]]) => [`struct<a:${a},b:${b}>`, fc.record({ a: orNull(as), b: orNull(bs) })]),
  );
}

/** Frames with a row number, and then columns of these atoms, nested up to `depth` levels. */
export function arbitraryFrames(atoms, depth: number) {
  return fc.array(arbitraryType(atoms, depth), { minLength: 2, maxLength: 6 }).chain((columns) => {
    const schema = ["n int", ...columns.map(([type], i) => `c${i} ${type}`)].join();
    const rows = fc.array(fc.tuple(...columns.map(([, values]) => orNull(values))), { maxLength: 12 });
    return rows.map((data) => ({ schema, rows: data.map((row, n) => [n, ...row]) }));
  });
}

export const frameOf = ({ schema, rows }) => createDataFrame(rows, schema);
