import { ANSI_ADVICE } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { DataType } from "../../types/data-type.js";
import { textOf } from "../../types/value-text.js";
import type { Value } from "../../types/value.js";
import type { CastMode } from "./rules.js";

/** Converts a value that is not NULL. It annotates its own parameter, as the source type is held. */
export type Conversion = (value: never) => Value;

const REASONS = {
  CAST_INVALID_INPUT: "it is malformed",
  CAST_OVERFLOW: "it is out of range",
  NUMERIC_VALUE_OUT_OF_RANGE: "it has too many digits before the point",
  NUMERIC_OUT_OF_SUPPORTED_RANGE: "it has more than 38 digits before the point",
  INVALID_INTERVAL_FORMAT: "it is not an interval of those units",
};

type CastFault = keyof typeof REASONS;

const SHOWN_LENGTH = 200;

/** One cast between two types, and what it does with a value that it cannot convert. */
export class CastContext {
  constructor(
    readonly from: DataType,
    readonly to: DataType,
    readonly mode: CastMode,
    readonly timeZone: string,
  ) {}

  /** An error in ANSI mode, else NULL. */
  reject(fault: CastFault, value: Value): null {
    return this.mode === "ansi" ? this.raise(fault, value, ` ${ANSI_ADVICE}`) : null;
  }

  /** An error even without ANSI mode; NULL only for `try_cast`. */
  raise(fault: CastFault, value: Value, advice = ""): null {
    if (this.mode === "try") return null;
    const text = textOf(this.from, this.timeZone, "show")(value).slice(0, SHOWN_LENGTH);
    const subject = `The ${this.from.simpleString()} ${this.from.kind === "string" ? JSON.stringify(text) : text}`;
    const message = `${subject} cannot be cast to ${this.to.simpleString()}: ${REASONS[fault]}.`;
    throw new MullionError(fault, `${message} try_cast gives NULL instead.${advice}`);
  }
}
