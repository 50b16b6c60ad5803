// Functions from doubles to a double: powers, logarithms, trigonometry.
import { DOUBLE } from "../../types/data-type.js";
import type { Exact } from "../../types/value.js";
import { scalar, type ScalarFunction, type Signature } from "../definition.js";
import { named } from "../operator/labels.js";

type RealFunction = (x: number, y: number) => number | null;

/** Spark writes these in capitals in generated names, unless they are called by an alias. */
function real(name: string, row: RealFunction, signature: Partial<Signature> = {}): ScalarFunction {
  return scalar({
    name,
    parameters: row.length === 1 ? [DOUBLE] : [DOUBLE, DOUBLE],
    ...signature,
    bind: (call) => ({
      type: DOUBLE,
      nullable: row.length === 1 || undefined,
      label: call.name === name && !("label" in signature) ? named(name.toUpperCase()) : undefined,
      row,
    }),
  });
}

function constant(name: string, value: number): ScalarFunction {
  return scalar({ name, parameters: [], label: named(name.toUpperCase()), type: DOUBLE, row: () => value });
}

function logarithm(compute: (x: number) => number, asymptote = 0): (x: number) => number | null {
  return (x) => (x <= asymptote ? null : compute(x));
}

/** Java's `exp(1)` is one unit in the last place above `Math.E`. */
function exp(x: number): number {
  return x === 1 ? Math.E + 2 * Number.EPSILON : Math.exp(x);
}

function roundHalfEven(x: number): number {
  const nearest = Math.round(x);
  return nearest - x === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

const scratch = new DataView(new ArrayBuffer(8));

/** The leading 21 bits, whose square is exact. */
function head(x: number): number {
  scratch.setFloat64(0, x);
  scratch.setUint32(4, 0);
  return scratch.getFloat64(0);
}

/** Sums the squares in exact and small parts, which gives Java's last digit where `Math.hypot` often does not. */
function hypot(x: number, y: number): number {
  const long = Math.max(Math.abs(x), Math.abs(y));
  const short = Math.min(Math.abs(x), Math.abs(y));
  if (!(long < 1e150 && short > 1e-150)) return Math.hypot(x, y);
  const gap = long - short;
  const [longHead, shortHead] = [head(long), head(short)];
  if (gap > short) return Math.sqrt(longHead * longHead + (short * short + (long - longHead) * (long + longHead)));
  const rest = 2 * (longHead * (short - shortHead) + (long - longHead) * short);
  return Math.sqrt(2 * longHead * shortHead + (gap * gap + rest));
}

const naturalLog = logarithm(Math.log);
const logToBase: RealFunction = (base, x) => (base <= 0 || x <= 0 ? null : Math.log(x) / Math.log(base));

const AS_IN_JAVASCRIPT = [
  Math.acos,
  Math.acosh,
  Math.asin,
  Math.asinh,
  Math.atan,
  Math.cbrt,
  Math.cos,
  Math.cosh,
  Math.expm1,
  Math.sin,
  Math.sinh,
  Math.sqrt,
  Math.tan,
  Math.tanh,
];

export const realFunctions = [
  ...AS_IN_JAVASCRIPT.map((compute) => real(compute.name, compute)),
  constant("e", Math.E),
  constant("pi", Math.PI),
  real("atanh", (x) => 0.5 * (Math.log1p(x) - Math.log1p(-x))),
  real("atan2", (y, x) => Math.atan2(y + 0, x + 0)),
  real("cot", (x) => 1 / Math.tan(x)),
  real("csc", (x) => 1 / Math.sin(x)),
  real("sec", (x) => 1 / Math.cos(x)),
  real("degrees", (x) => x * (180 / Math.PI)),
  real("radians", (x) => x * (Math.PI / 180)),
  real("exp", exp),
  real("hypot", hypot),
  real("power", (x, y) => x ** y, { aliases: ["pow"] }),
  real("rint", roundHalfEven, { label: undefined }),
  real("ln", naturalLog, { label: undefined }),
  real("log10", logarithm(Math.log10)),
  real(
    "log2",
    logarithm((x) => Math.log(x) / Math.LN2),
  ),
  real("log1p", logarithm(Math.log1p, -1)),
  real("signum", (x: Exact) => Math.sign(Number(x)), {
    aliases: ["sign"],
    parameters: [[DOUBLE, "yearMonthInterval", "dayTimeInterval"]],
  }),
  scalar({
    name: "log",
    parameters: [DOUBLE, DOUBLE],
    required: 1,
    label: (args) => named("LOG")(args.length === 1 ? ["E()", args[0]] : args),
    bind: ({ args }) => ({ type: DOUBLE, nullable: true, row: args.length === 1 ? naturalLog : logToBase }),
  }),
];
