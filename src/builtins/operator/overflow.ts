import { ANSI_ADVICE } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { DataType, IntegralType } from "../../types/data-type.js";
import { fitsIntegral, wrapIntegral } from "../../types/integral.js";
import type { Exact } from "../../types/value.js";

/** `work` is the computation as written; `safeName` a function that would give NULL. */
export function overflowError(condition: string, work: string, type: DataType, safeName?: string): MullionError {
  const advice =
    safeName === undefined ? "Cast to a wider type" : `Cast to a wider type, or use ${safeName} to get NULL`;
  return new MullionError(condition, `${work} does not fit in ${type.simpleString()}. ${advice}. ${ANSI_ADVICE}`);
}

/** The result of the function `name`: if it does not fit, an error in ANSI mode, else wrapped around. */
export function checkedIntegral(name: string, type: IntegralType, ansi: boolean): (result: Exact) => Exact {
  return (result) => {
    if (fitsIntegral(result, type)) return result;
    if (ansi) throw overflowError("ARITHMETIC_OVERFLOW", `${result}, the result of ${name},`, type);
    return wrapIntegral(result, type);
  };
}
