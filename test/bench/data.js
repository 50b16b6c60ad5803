// Seeded columns, which every engine loads. A table is an object of { type, values }. All values are numbers: NaN
// stands for NULL, a timestamp is in milliseconds, and a string is the number that `textOf` spells out.

export const MILLION = 1_000_000;

const YEAR_START = Date.UTC(2024, 0, 1);
const YEAR = 366 * 86_400_000;

/** Uniform in (0, 1), with enough bits that no two draws tie. */
function uniform(seed) {
  let state = seed;
  const next = () => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (bits ^ (bits >>> 15)) >>> 0;
  };
  return () => (next() + (next() + 0.5) / 2 ** 32) / 2 ** 32;
}

function shuffle(values, random) {
  for (let row = values.length - 1; row > 0; row--) {
    const other = Math.floor(random() * (row + 1));
    [values[row], values[other]] = [values[other], values[row]];
  }
}

/** A kind of column: `draw(random, row, length)` gives each value. */
function kind(type, draw, { shuffled = false } = {}) {
  return (length, seed) => {
    const random = uniform(seed);
    const values = new Float64Array(length);
    for (let row = 0; row < length; row++) values[row] = draw(random, row, length);
    if (shuffled) shuffle(values, random);
    return { type, values };
  };
}

const normal = (random) => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());

export const kinds = {
  ints: (count) => kind("bigint", (random) => Math.floor(random() * count)),
  /** Zipf's law: the commonest key has a tenth of the rows, and most have a handful. */
  skewedInts: (count) => kind("bigint", (random) => Math.floor((count * random() ** 1.5 + 1) ** random()) - 1),
  strings: (count) => kind("string", (random) => Math.floor(random() * count)),
  ascendingInts: (count) => kind("bigint", (_, row, length) => Math.floor((row * count) / length)),
  distinctInts: kind("bigint", (_, row) => row, { shuffled: true }),
  doubles: kind("double", (random) => random() * 1000),
  ascendingDoubles: kind("double", (random, row) => row + random()),
  /** Log-normal, over some ten powers of ten. */
  skewedDoubles: kind("double", (random) => Math.exp(3 * normal(random))),
  sparseDoubles: kind("double", (random) => (random() < 0.3 ? NaN : random() * 1000)),
  timestamps: kind(
    "timestamp",
    (random, row, length) => YEAR_START + Math.floor(YEAR / length) * row + Math.floor(random() * 1000),
    { shuffled: true },
  ),
};

export function makeTable(columns, length = MILLION) {
  return Object.fromEntries(
    Object.entries(columns).map(([name, make], index) => [name, make(length, Math.imul(index + 1, 0x2545f491))]),
  );
}

export function textOf(number) {
  return `user-${(Math.imul(number, 0x9e3779b1) >>> 0).toString(36)}`;
}

/** A column as a program would hold it: a typed array if it can be one, else an array. */
export function plainValues({ type, values }) {
  if (type === "string") return Array.from(values, textOf);
  return values.includes(NaN) ? Array.from(values, (value) => (Number.isNaN(value) ? null : value)) : values;
}

export function mapColumns(table, change) {
  return Object.fromEntries(Object.entries(table).map(([name, column]) => [name, change(column, name)]));
}
