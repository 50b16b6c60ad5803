// Every size past which Mullion refuses its input, so that the process outlives it. docs/limits.md lists them all.
import { MullionError } from "./mullion-error.js";

export interface Limit {
  readonly max: number;
  /** What is counted, to follow the number in a message. */
  readonly unit: string;
  /** A sentence with the way out. */
  readonly advice: string;
  /** Spark's name for the fault, where it has one. */
  readonly condition?: string;
}

const SHRINK = "Filter, aggregate or limit the rows first, or run the query on a cluster.";
const FLATTEN = "Flatten it, and check that it does not hold itself.";

export const LIMITS = {
  heldRows: { max: 50_000_000, unit: "rows held at once", advice: SHRINK },
  heldBytes: { max: 2_000_000_000, unit: "bytes held by one step of a query", advice: SHRINK },
  groups: { max: 30_000_000, unit: "distinct keys", advice: SHRINK },
  resultValues: {
    max: 50_000_000,
    unit: "values in a collected result",
    advice: "Limit the rows, read them with toLocalIterator(), or write them to a file.",
  },
  recursionRows: {
    max: 1_000_000,
    unit: "rows from a recursive query",
    advice: "Check that its recursive step comes to an end.",
    condition: "RECURSION_ROW_LIMIT_EXCEEDED",
  },
  stringLength: { max: 250_000_000, unit: "characters or bytes in one value", advice: "Build it in smaller pieces." },
  arrayLength: {
    max: 25_000_000,
    unit: "elements in one array",
    advice: "Use rows in place of elements.",
    condition: "COLLECTION_SIZE_LIMIT_EXCEEDED",
  },
  valueNesting: { max: 200, unit: "levels of nesting in a type or a value", advice: FLATTEN },
  patternNesting: { max: 200, unit: "levels of brackets in a regular expression", advice: "Simplify it." },
  sqlNesting: { max: 500, unit: "levels of nesting in SQL", advice: "Move inner parts into views or a WITH clause." },
  inputRows: {
    max: 25_000_000,
    unit: "rows in createDataFrame",
    advice: "Pass an object of typed arrays, or read a file.",
  },
  inputValues: {
    max: 200_000_000,
    unit: "values in createDataFrame",
    advice: "Pass an object of typed arrays, or read a file.",
  },
  inferredFields: {
    max: 100_000,
    unit: "distinct keys in the objects passed in",
    advice: "Use a Map where keys are data.",
  },
  nestedInput: {
    max: 25_000_000,
    unit: "values nested in one column passed in",
    advice: "Use rows in place of elements.",
  },
  queryNesting: { max: 500, unit: "levels of nesting in a query", advice: "Move inner parts into a WITH clause." },
  expressionNesting: {
    max: 1_200,
    unit: "levels of nesting in an expression",
    advice: "Give its parts columns of their own.",
  },
  expressionSize: {
    max: 1_000_000,
    unit: "operations in one expression",
    advice: "Give repeated parts columns of their own.",
  },
  groupingSets: { max: 65_536, unit: "grouping sets", advice: "List the sets that you need in GROUPING SETS." },
} satisfies Record<string, Limit>;

export type LimitName = keyof typeof LIMITS;

export function limitExceeded(name: LimitName): MullionError {
  const { max, unit, advice, condition = "LIMIT_EXCEEDED" }: Limit = LIMITS[name];
  return new MullionError(condition, `This passes the limit of ${max.toLocaleString("en-US")} ${unit}. ${advice}`);
}

export function checkLimit(name: LimitName, size: number): void {
  if (size > LIMITS[name].max) throw limitExceeded(name);
}

// Each JavaScript engine words these its own way.
const STACK_OVERFLOW = /call stack|too much recursion/i;
const FAILED_ALLOCATION =
  /invalid (typed )?(array|string) (buffer )?length|allocation|maximum size|out of memory|too (big|large)/i;

function asLimitError(error: unknown): unknown {
  if (!(error instanceof Error) || (error.name !== "RangeError" && error.name !== "InternalError")) return error;
  const exceeded = (message: string): MullionError => new MullionError("LIMIT_EXCEEDED", message, { cause: error });
  if (STACK_OVERFLOW.test(error.message)) {
    return exceeded("This nests deeper than the limit of the JavaScript call stack. Split it into several steps.");
  }
  return FAILED_ALLOCATION.test(error.message)
    ? exceeded(`A value or a column passes the JavaScript runtime's limit on size. ${SHRINK}`)
    : error;
}

/** Runs `work`, turning the runtime's own limits (its stack, the size of an array or a string) into a `MullionError`. */
export function withinLimits<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw asLimitError(error);
  }
}

/** `withinLimits`, for work that is done as it is iterated. */
export function* iterateWithinLimits<T>(work: () => Iterable<T>): Generator<T> {
  try {
    yield* work();
  } catch (error) {
    throw asLimitError(error);
  }
}
