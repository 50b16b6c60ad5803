// The `%` specifiers of Java's Formatter.
import { unsupported } from "../../errors/common.js";
import { checkLimit } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";

export interface Specifier {
  readonly written: string;
  /** From 0; -1 for `%%` and `%n`, which take none. */
  readonly argument: number;
  readonly flags: string;
  readonly width: number;
  readonly precision?: number;
  /** In lower case. */
  readonly conversion: string;
  readonly isUpperCase: boolean;
}

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([^]?)/g;

/** The flags of each conversion, with a dot if it takes a precision. */
const ALLOWED: Readonly<Record<string, string | undefined>> = {
  s: "-.",
  b: "-.",
  c: "-",
  d: "-+ 0,(",
  o: "-#0",
  x: "-#0",
  e: "-#+ 0(.",
  f: "-#+ 0,(.",
  g: "-+ 0,(.",
  "%": "-",
  n: "",
};

export function badSpecifier(written: string, fault: string): MullionError {
  return new MullionError("INVALID_PARAMETER_VALUE", `The specifier "${written}" in the format ${fault}.`);
}

function check({ written, flags, width, precision, conversion, isUpperCase }: Specifier): void {
  if (/[aht]/.test(conversion)) throw unsupported(`The specifier "${written}"`, "Use hex, hash or date_format.");
  const allowed = isUpperCase && "dofn".includes(conversion) ? undefined : ALLOWED[conversion];
  if (allowed === undefined) throw badSpecifier(written, "is unknown. Write %% for a percent sign");
  const used = Array.from(flags + (precision === undefined ? "" : "."));
  if (
    used.some((flag, index) => !allowed.includes(flag) || used.indexOf(flag) < index) ||
    /-.*0|0.*-|\+.* | .*\+/.test(flags)
  ) {
    throw badSpecifier(written, "has a flag or a precision that does not go with it");
  }
  if (conversion === "n" && width > 0) throw badSpecifier(written, "takes no width");
  if (/[-0]/.test(flags) && width === 0) throw badSpecifier(written, "needs a width");
  checkLimit("stringLength", width);
}

/** A format as its plain texts and its specifiers, in order. */
export function parseFormat(format: string): (string | Specifier)[] {
  const pieces: (string | Specifier)[] = [];
  let [end, nextArgument, lastArgument] = [0, 0, Infinity];
  for (const match of format.matchAll(SPECIFIER)) {
    const [written, place = "", flags, width = "0", precision = "", letter] = match;
    const conversion = letter.toLowerCase();
    const takesArgument = conversion !== "%" && conversion !== "n";
    if (/^0+$/.test(place)) throw badSpecifier(written, "asks for argument 0, but the first is %1$");
    if (takesArgument && !flags.includes("<")) lastArgument = place === "" ? nextArgument++ : Number(place) - 1;
    const specifier = {
      written,
      argument: takesArgument ? lastArgument : -1,
      flags: flags.replace("<", ""),
      width: Number(width),
      precision: precision === "" ? undefined : Number(precision),
      conversion,
      isUpperCase: letter !== conversion,
    };
    check(specifier);
    pieces.push(format.slice(end, match.index), specifier);
    end = match.index + written.length;
  }
  return [...pieces, format.slice(end)];
}
