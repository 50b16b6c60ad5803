// The rules that make one value type from others. Each applies at once to a type that is known, and else waits for a
// frame. Waiting rules are kept flat, so that a long expression does not make a deep type.
import type { Decimal } from "../column-types.js";

declare const deferred: unique symbol;

/** A type that is worked out when the Column meets a frame: `Rule` applied to `Args`. */
export interface Deferred<Rule extends string = string, Args extends readonly unknown[] = readonly unknown[]> {
  readonly [deferred]: readonly [Rule, Args];
}

/** What comes to `null` or to nothing. */
type OnlyNull = null | Deferred<"nullIf" | "nullIfEmpty" | "unmatched">;
/** What leaves `null` to a {@link NullIf} beside it. */
type NeverNull = Deferred<"notNull" | "numberLike" | "textLike" | "arithmetic" | "struct">;

/** `null` if `T` can be NULL, else nothing. */
export type NullIf<T> = T extends Deferred
  ? T extends NeverNull
    ? never
    : T extends Deferred<"nullIf" | "nullIfEmpty">
      ? T
      : Deferred<"nullIf", [T]>
  : null extends T
    ? null
    : never;

interface Derivations<T> {
  notNull: T;
  numberLike: T extends Decimal ? Decimal : number;
  textLike: T extends Uint8Array | readonly unknown[] ? T : string;
  element: T extends readonly (infer Element)[] ? Element : unknown;
  mapKey: T extends ReadonlyMap<infer Key, unknown> ? Key : unknown;
  mapValue: T extends ReadonlyMap<unknown, infer Value> ? Value : unknown;
}

export type Derivation = keyof Derivations<unknown>;

/** A rule of one argument, applied to its values that are not NULL. */
export type Derived<Rule extends Derivation, T> = T extends OnlyNull
  ? never
  : T extends Deferred
    ? T extends Deferred<Rule> & NeverNull
      ? T
      : Deferred<Rule, [T]>
    : unknown extends T
      ? unknown
      : Derivations<T>[Rule];

/** A decimal stays one beside a whole number and not beside a double, and the types cannot tell those apart. */
export type Operation<Operator, Left, Right> = unknown extends Left | Right
  ? unknown
  : Left extends Date
    ? [Operator, Right] extends ["-", Date]
      ? string
      : Date
    : Right extends Date
      ? Date
      : Left extends Decimal
        ? Right extends Decimal
          ? Decimal
          : Decimal | number
        : Right extends Decimal
          ? Decimal | number
          : number;

/** Waiting arithmetic is its first operand, and then a pair of an operator and an operand for each step. */
type Step<Operator, Left, Right> = Left extends OnlyNull
  ? never
  : Left extends Deferred<"arithmetic", infer Steps>
    ? Deferred<"arithmetic", [...Steps, [Operator, Right]]>
    : [Extract<Left | Right, Deferred>] extends [never]
      ? Operation<Operator, Left, Right>
      : Deferred<"arithmetic", [Left, [Operator, Right]]>;

/** The result of `Left Operator Right`, on numbers, decimals, dates or intervals. Never `null` by itself. */
export type Arithmetic<Operator extends string, Left, Right> = Step<Operator, Left, Exclude<Right, OnlyNull>>;
