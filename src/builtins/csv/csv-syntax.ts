import { unsupported } from "../../errors/common.js";
import type { FormatOptions } from "../text-format/format-options.js";

const QUOTE_HANDLINGS = ["STOP_AT_DELIMITER", "STOP_AT_CLOSING_QUOTE", "SKIP_VALUE", "RAISE_ERROR"] as const;

/** How text is cut into records and cells. A character that is the empty string has no meaning in it. */
export interface CsvSyntax {
  readonly separator: string;
  readonly quote: string;
  readonly escape: string;
  readonly comment: string;
  /** Undefined for any of LF, CR LF and CR. The empty string makes all the text one record. */
  readonly lineSeparator: string | undefined;
  /** Whether a quoted cell may hold a line break. */
  readonly multiLine: boolean;
  readonly trimsLeading: boolean;
  readonly trimsTrailing: boolean;
  readonly skipsBlankLines: boolean;
  /** What to make of a quote in the middle of a quoted cell. */
  readonly strayQuote: (typeof QUOTE_HANDLINGS)[number];
}

const CONTROL_ESCAPES: Partial<Record<string, string>> = { t: "\t", r: "\r", b: "\b", f: "\f", u0000: "\0" };

export function separatorOf(options: FormatOptions): string | undefined {
  const separator = options.text("sep", "delimiter");
  if (separator === "") throw options.invalid("sep", "at least one character");
  return separator?.replace(/\\(u0000|[trbf"'\\])/g, (_, code: string) => CONTROL_ESCAPES[code] ?? code);
}

export function lineSeparatorOf(options: FormatOptions): string | undefined {
  const separator = options.text("lineSep");
  if (separator === "") throw options.invalid("lineSep", "at least one character");
  return separator;
}

function asciiCharacter(options: FormatOptions, name: string, fallback: string): string {
  const character = options.character(name, fallback);
  if (character > "\x7f") throw options.invalid(name, "an ASCII character");
  return character;
}

/** `trims` is the default for space around cells, which Spark drops when it writes and keeps when it reads. */
export function csvSyntaxOf(options: FormatOptions, trims = false): CsvSyntax {
  if (options.text("unescapedQuoteHandling")?.toUpperCase() === "BACK_TO_DELIMITER") {
    throw unsupported("BACK_TO_DELIMITER", `Set "unescapedQuoteHandling" to one of ${QUOTE_HANDLINGS.join(", ")}.`);
  }
  return {
    separator: separatorOf(options) ?? ",",
    quote: asciiCharacter(options, "quote", '"'),
    escape: asciiCharacter(options, "escape", "\\"),
    comment: asciiCharacter(options, "comment", ""),
    lineSeparator: lineSeparatorOf(options),
    multiLine: options.flag("multiLine"),
    trimsLeading: options.flag("ignoreLeadingWhiteSpace", trims),
    trimsTrailing: options.flag("ignoreTrailingWhiteSpace", trims),
    skipsBlankLines: true,
    strayQuote: options.choice("unescapedQuoteHandling", QUOTE_HANDLINGS, "STOP_AT_DELIMITER"),
  };
}
