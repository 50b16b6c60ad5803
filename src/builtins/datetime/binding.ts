// What the date and time functions share when they bind a call.
import { ANSI_ADVICE } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Kernel } from "../../plan/kernels.js";
import type { Settings } from "../../settings/settings.js";
import type { DataType } from "../../types/data-type.js";
import { checkZone, type Zone } from "../../types/datetime/zone.js";
import type { Value } from "../../types/value.js";
import { NumberVector } from "../../vector/vector.js";
import type { CallSite, RowFunction } from "../definition.js";
import { rowKernel } from "../row-kernel.js";

export interface TypedKernel {
  readonly type: DataType;
  readonly kernel: Kernel;
}

/** The zone in which a value of this type is read. Only a timestamp is an instant; the others are wall clocks. */
export function zoneFor(type: DataType, settings: Settings): Zone {
  return checkZone(type.kind === "timestamp" ? settings.timeZone : "UTC");
}

/**
 * A function of one or two arguments with a numeric result. When one is a typed array and the other a constant, it
 * runs straight from array to array.
 */
export function numeric(type: DataType, row: RowFunction): TypedKernel {
  const general = rowKernel(type, row);
  const compute = row as (first: Value, second: Value) => Value;
  const kernel: Kernel = (args, length) => {
    const column = args.find((arg) => arg.kind === "number");
    const other = args.find((arg) => arg.kind === "constant");
    if (column === undefined || (args.length > 1 && (other?.value ?? null) === null)) return general(args, length);
    const { values, nulls } = column;
    const constant = other?.value ?? null;
    const columnIsFirst = column === args[0];
    const results = new Float64Array(length);
    for (let index = 0; index < length; index++) {
      if (nulls !== undefined && nulls[index] === 1) continue;
      const result = columnIsFirst ? compute(values[index], constant) : compute(constant, values[index]);
      if (typeof result !== "number") return general(args, length);
      results[index] = result;
    }
    return new NumberVector(results, nulls);
  };
  return { type, kernel };
}

/** Works something out of a text argument, anew only when the text differs from that of the row before. */
export function rememberingLast<Result>(derive: (text: string) => Result): (text: string) => Result {
  let last: { text: string; result: Result } | undefined;
  return (text) => (last?.text === text ? last : (last = { text, result: derive(text) })).result;
}

/** What a function does with bad input: raises an error in ANSI mode, unless it is a `try_` function; else gives NULL. */
export interface Refusal {
  readonly raises: boolean;
  /** For the binding: absent when only a NULL argument makes a NULL. */
  readonly nullable: true | undefined;
  refuse(condition: string, message: string): null;
}

export function refusalOf({ name, settings }: CallSite): Refusal {
  const raises = settings.ansi && !name.startsWith("try_");
  return {
    raises,
    nullable: raises ? undefined : true,
    refuse(condition, message) {
      if (raises) throw new MullionError(condition, `${message} ${ANSI_ADVICE}`);
      return null;
    },
  };
}
