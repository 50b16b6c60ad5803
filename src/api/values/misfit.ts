import { MullionError } from "../../errors/mullion-error.js";

/** A value that cannot be taken in. Whoever knows where it stands turns it into a `MullionError`. */
export class Misfit extends Error {
  constructor(
    readonly condition: string,
    message: string,
  ) {
    super(message);
  }
}

/** What to throw for `error`, which arose at `place`, such as `Row 3, column "a"`. */
export function placed(error: unknown, place: string): unknown {
  return error instanceof Misfit ? new MullionError(error.condition, `${place}: ${error.message}`) : error;
}
