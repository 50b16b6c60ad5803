import type { AnyColumn, Computed, NullIf, NullIfEmpty, ValueOf } from "../../column-types.js";

/** An aggregate of type `T`, which is NULL where it has no value to work on. */
export type Reduced<T, Args> = Computed<T | NullIf<ValueOf<Args>> | NullIfEmpty, Args>;

/** Fractions from 0 to 1: one, an array, or a constant Column of either. */
export type Fractions = number | readonly number[] | AnyColumn;

/** One `T` for one fraction, an array for an array. */
export type AtFractions<T, P> = P extends number
  ? T
  : P extends readonly number[]
    ? T[]
    : ValueOf<P> extends readonly unknown[]
      ? T[]
      : T;
