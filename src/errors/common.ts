import { MullionError } from "./mullion-error.js";

/** For valid Spark that Mullion does not serve. `feature` names it; `advice` is a sentence with the way out. */
export function unsupported(feature: string, advice?: string): MullionError {
  const message = `${feature} is not supported.`;
  return new MullionError("UNSUPPORTED_FEATURE", advice === undefined ? message : `${message} ${advice}`);
}

export function typeMismatch(message: string): MullionError {
  return new MullionError("DATATYPE_MISMATCH", message);
}

/** For a state that the layers above should have ruled out. */
export function internalError(message: string): MullionError {
  return new MullionError("INTERNAL_ERROR", `${message} This is a bug in Mullion: please report it.`);
}

/** Ends the message of a fault that only ANSI mode raises. */
export const ANSI_ADVICE = 'Setting "spark.sql.ansi.enabled" to false turns this check off.';
