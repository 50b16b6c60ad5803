// Every size past which Mullion refuses its input, so that the process outlives it. docs/limits.md lists them all.
import { MullionError } from "./mullion-error.js";

export interface Limit {
  /** Unless a session's setting says otherwise. */
  readonly max: number;
  /** What is counted, to follow the number in a message. */
  readonly unit: string;
  /** A sentence with the way out. */
  readonly advice: string;
  /** Spark's name for the fault, where it has one. */
  readonly condition?: string;
  /** Spark's key for the setting, where it has one; `null` if the limit guards the call stack, and so is fixed. */
  readonly setting?: string | null;
  /** The most that the setting takes, if not `HIGHEST_SETTING`. */
  readonly highest?: number;
}

/** Rows are numbered by 32-bit integers. */
const HIGHEST_SETTING = 2_000_000_000;

const SHRINK = "Filter, aggregate or limit the rows first, or run the query on a cluster.";
const FLATTEN = "Flatten it, and check that it does not hold itself.";

export const LIMITS = {
  heldRows: { max: 50_000_000, unit: "rows held at once", advice: SHRINK },
  heldBytes: { max: 2_000_000_000, unit: "bytes held by one step of a query", advice: SHRINK, highest: 1e12 },
  // V8 may give up once 80 percent of its heap is in use.
  memoryPercent: {
    max: 70,
    unit: "percent of the JavaScript heap, or of the machine's memory",
    advice: `${SHRINK} Node's option --max-old-space-size enlarges the heap.`,
    highest: 100,
  },
  // The codes of two keys must fit in one double.
  groups: { max: 30_000_000, unit: "distinct keys", advice: SHRINK, highest: 60_000_000 },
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
    setting: "spark.sql.cteRecursionRowLimit",
  },
  stringLength: { max: 100_000_000, unit: "characters or bytes in one value", advice: "Build it in smaller pieces." },
  arrayLength: {
    max: 10_000_000,
    unit: "elements in one array",
    advice: "Use rows in place of elements.",
    condition: "COLLECTION_SIZE_LIMIT_EXCEEDED",
  },
  valueNesting: { max: 200, unit: "levels of nesting in a type or a value", advice: FLATTEN, setting: null },
  typeSize: { max: 1_000_000, unit: "fields in one type", advice: "Give repeated parts columns of their own." },
  patternNesting: {
    max: 200,
    unit: "levels of brackets in a regular expression",
    advice: "Simplify it.",
    setting: null,
  },
  sqlNesting: {
    max: 500,
    unit: "levels of nesting in SQL",
    advice: "Move inner parts into views or a WITH clause.",
    setting: null,
  },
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
  queryNesting: {
    max: 500,
    unit: "levels of nesting in a query",
    advice: "Move inner parts into a WITH clause.",
    setting: null,
  },
  expressionNesting: {
    max: 1_200,
    unit: "levels of nesting in an expression",
    advice: "Give its parts columns of their own.",
    setting: null,
  },
  expressionSize: {
    max: 1_000_000,
    unit: "operations in one expression",
    advice: "Give repeated parts columns of their own.",
  },
  groupingSets: { max: 65_536, unit: "grouping sets", advice: "List the sets that you need in GROUPING SETS." },
} satisfies Record<string, Limit>;

export type LimitName = keyof typeof LIMITS;

export const LIMIT_NAMES = Object.keys(LIMITS) as readonly LimitName[];

/** The key of a limit's setting and the most that it takes, unless the limit is fixed. */
export function settingOfLimit(name: LimitName): { key: string; highest: number } | undefined {
  const { setting = `mullion.limits.${name}`, highest = HIGHEST_SETTING }: Limit = LIMITS[name];
  return setting === null ? undefined : { key: setting, highest };
}

/** Each limit as one session has it. */
export type Limits = Readonly<Record<LimitName, number>>;

export function limitsFrom(settingAt?: (key: string) => number): Limits {
  const entries = LIMIT_NAMES.map((name) => {
    const setting = settingOfLimit(name);
    return [name, (setting && settingAt?.(setting.key)) ?? LIMITS[name].max];
  });
  return Object.fromEntries(entries) as Limits;
}

/** Those of the session whose work is running. All such work is synchronous, so no kernel has to be handed them. */
let inForce = limitsFrom();

export function limitOf(name: LimitName): number {
  return inForce[name];
}

export function limitExceeded(name: LimitName): MullionError {
  const { unit, advice, condition = "LIMIT_EXCEEDED" }: Limit = LIMITS[name];
  const setting = settingOfLimit(name);
  const limit = `${inForce[name].toLocaleString("en-US")} ${unit}${setting ? ` (the setting "${setting.key}")` : ""}`;
  return new MullionError(condition, `This passes the limit of ${limit}. ${advice}`);
}

export function checkLimit(name: LimitName, size: number): void {
  if (size > inForce[name]) throw limitExceeded(name);
}

// Each JavaScript engine words these its own way.
const STACK_OVERFLOW = /call stack|too much recursion/i;
const OVERLONG_PATTERN = /regular expression too (large|big)$|: stack overflow$/i;
const FAILED_ALLOCATION =
  /invalid (typed )?(array|string) (buffer )?length|allocation|maximum size|out of memory|too (big|large)/i;

function asLimitError(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const exceeded = (message: string): MullionError => new MullionError("LIMIT_EXCEEDED", message, { cause: error });
  if (error.name === "SyntaxError" && OVERLONG_PATTERN.test(error.message)) {
    return exceeded("A pattern passes the JavaScript runtime's limit on size. Use several shorter ones, or a join.");
  }
  if (error.name !== "RangeError" && error.name !== "InternalError") return error;
  if (STACK_OVERFLOW.test(error.message)) {
    return exceeded("This nests deeper than the limit of the JavaScript call stack. Split it into several steps.");
  }
  return FAILED_ALLOCATION.test(error.message)
    ? exceeded(`A value or a column passes the JavaScript runtime's limit on size. ${SHRINK}`)
    : error;
}

/**
 * Runs `work` under a session's limits, or under those of the work around it. The runtime's own limits (its stack, the
 * size of an array or a string) become a `MullionError` too.
 */
export function withinLimits<T>(work: () => T, limits = inForce): T {
  const outer = inForce;
  inForce = limits;
  try {
    return work();
  } catch (error) {
    throw asLimitError(error);
  } finally {
    inForce = outer;
  }
}

/** `withinLimits`, for work that is done as it is iterated. */
export function* iterateWithinLimits<T>(work: () => Iterable<T>, limits = inForce): Generator<T> {
  const iterator = withinLimits(() => work()[Symbol.iterator](), limits);
  const advance = (): IteratorResult<T> => iterator.next();
  try {
    for (let step; (step = withinLimits(advance, limits)).done !== true;) yield step.value;
  } finally {
    iterator.return?.();
  }
}
