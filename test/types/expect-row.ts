// These tests only compile: `tsc -p test/types` runs them.
import { createDataFrame, type DataFrame } from "mullion";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>()` compiles only if the value's type is exactly `T`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

/** `rowOf(frame).is<Row>()` compiles only if that is the frame's row. */
export declare function rowOf<Row>(frame: DataFrame<Row>): ReturnType<typeof typeOf<Row>>;

export interface Car {
  model: string;
  hp: number;
  am: number;
  mpg: number | null;
}

declare const rows: Car[];

export const cars = createDataFrame(rows);
