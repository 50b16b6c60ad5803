import { BOOLEAN, type DataType } from "../../types/data-type.js";
import type { QuickKind } from "../csv/quick-values.js";

/** One way in which people write the values of a kind. A column keeps to one. */
export interface Spelling {
  readonly kind: "boolean" | "number" | "date";
  /** The value as a cast reads it, or undefined if the text is not written this way. */
  normalize(text: string): string | undefined;
  typeOf(normal: string): DataType;
  /** What to use in place of a type's usual quick way, if that does not suit this spelling. */
  quick?(usual: QuickKind): QuickKind;
}

export const BOOLEAN_WORDS: Spelling = {
  kind: "boolean",
  normalize: (text) => (/^(true|yes|t|y)$/i.test(text) ? "true" : /^(false|no|f|n)$/i.test(text) ? "false" : undefined),
  typeOf: () => BOOLEAN,
};
