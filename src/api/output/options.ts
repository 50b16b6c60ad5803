/**
 * How values come out of a frame.
 *
 * @example
 * ```ts
 * createDataFrame([["1.50"]], "price decimal(3,2)").collect({ decimal: "number" }); // => [{ price: 1.5 }]
 * ```
 * @group DataFrame
 */
export interface ValueOptions {
  /** Gives every bigint as a JavaScript `bigint`. Without it they are numbers, and one beyond 2^53 is an error. */
  readonly bigint?: boolean;
  /** Gives a decimal as its exact text, which is the default, or as the nearest number. */
  readonly decimal?: "string" | "number";
  /** Gives dates and timestamps as `Date`s, which is the default, or as `show` prints them, with microseconds. */
  readonly datetime?: "date" | "string";
}

/**
 * How rows come out of a frame.
 *
 * @example
 * ```ts
 * range(2).collect({ arrays: true, bigint: true }); // => [[0n], [1n]]
 * ```
 * @group DataFrame
 */
export interface CollectOptions extends ValueOptions {
  /** Gives each row as an array, in the order of the columns, which may then share a name. */
  readonly arrays?: boolean;
}

/**
 * How columns come out of a frame.
 *
 * @example
 * ```ts
 * range(2).toColumns({ typed: true }); // => { id: new Float64Array([0, 1]) }
 * ```
 * @group DataFrame
 */
export interface ToColumnsOptions extends ValueOptions {
  /** Gives numeric columns as typed arrays. A NULL in one is then an error. */
  readonly typed?: boolean;
}

/**
 * What `show` prints.
 *
 * @example
 * ```ts
 * range(3).showString({ n: 1, vertical: true }); // => "-RECORD 0--\n id  | 0   \nonly showing top 1 row"
 * ```
 * @group DataFrame
 */
export interface ShowOptions {
  /** The most rows to print: 20 by default. */
  readonly n?: number;
  /** Cuts cells to this many characters. `true`, the default, is 20; `false` keeps them whole. */
  readonly truncate?: boolean | number;
  /** Prints each row as a list of names and values. */
  readonly vertical?: boolean;
}
