import { parseWholeNumber } from "../../builtins/text-format/value-formats.js";
import { decimalTypeOf } from "../../builtins/text-format/widen.js";
import { BIGINT, type DataType, DOUBLE, STRING } from "../../types/data-type.js";
import type { Spelling } from "./spelling.js";

const NOT_FINITE = /^(?:(nan)|([+-]?)inf(?:inity)?)$/i;
/** A plus before many digits starts a telephone number. */
const TELEPHONE = /^\+\d{7,}$/;
/** A double would drop some of these whole digits. */
const LONG_FRACTION = /^[+-]?\d{17,}\./;

function typeOfNumber(normal: string): DataType {
  if (!/^[+-]?\d+$/.test(normal)) return LONG_FRACTION.test(normal) ? STRING : DOUBLE;
  if (Number.isSafeInteger(Number(parseWholeNumber(normal)))) return BIGINT;
  const type = decimalTypeOf(normal);
  return type?.kind === "decimal" ? type : STRING;
}

/** Whole digits may be grouped in threes, or in India's twos. With a leading zero they are a code, and no number. */
function numberSpelling(mark: string, groupMarks: string): Spelling {
  const grouped = `[1-9]\\d{0,2}(?:[${groupMarks}]\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3}`;
  const pattern = new RegExp(`^([+\\u2212-]?)(0|[1-9]\\d*|${grouped}|(?=.\\d))(?:[${mark}](\\d*))?(e[+-]?\\d+)?$`, "i");
  return {
    kind: "number",
    normalize(text) {
      const parts: (string | undefined)[] | null = pattern.exec(text);
      if (parts === null) {
        const word: (string | undefined)[] | null = NOT_FINITE.exec(text);
        return word === null ? undefined : word[1] === undefined ? `${word[2]}Infinity` : "NaN";
      }
      const [, sign = "", whole = "", fraction, exponent = ""] = parts;
      if (whole === "" && fraction === undefined) return undefined;
      const digits = (whole.replace(/\D/g, "") || "0") + (fraction === undefined ? "" : `.${fraction}`);
      const normal = (sign === "" || sign === "+" ? "" : "-") + digits + exponent;
      return TELEPHONE.test(text) || (exponent !== "" && !Number.isFinite(Number(normal))) ? undefined : normal;
    },
    typeOf: typeOfNumber,
    quick: (kind) => (kind === "double" && mark === "," ? "commaDouble" : kind),
  };
}

const SPACES_AND_APOSTROPHES = " \u00a0\u202f\u2009'\u2019";

/** 1,234.5 */
export const DECIMAL_POINT = numberSpelling(".", `,${SPACES_AND_APOSTROPHES}`);
/** 1.234,5 */
export const DECIMAL_COMMA = numberSpelling(",", `.${SPACES_AND_APOSTROPHES}`);
