// The patterns of Java's DecimalFormat, such as `#,##0.00;(#)` and `0.0E0`, in the United States' spelling.
import { MullionError } from "../../errors/mullion-error.js";

export interface NumberPattern {
  readonly positive: readonly [prefix: string, suffix: string];
  readonly negative: readonly [prefix: string, suffix: string];
  /** How many places `%` or `‰` moves the point. */
  readonly shift: number;
  readonly minWhole: number;
  /** Counts only beside an exponent. */
  readonly maxWhole: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly alwaysShowsPoint: boolean;
  /** 0 for no grouping. */
  readonly groupSize: number;
  /** 0 for no exponent. */
  readonly exponentDigits: number;
}

const AFFIX = "((?:'[^']*'|[^'#0,.;])*)";
const PATTERN = new RegExp(
  `^${AFFIX}(?=([#0,]*))\\2(\\.[#0]*)?(?:E(0+))?${AFFIX}(?:;${AFFIX}[#0,.]*(?:E0+)?${AFFIX})?$`,
);
const QUOTED_OR_CURRENCY = /'((?:[^']|'')*)'|¤¤?/g;

function affixText(affix = ""): string {
  return affix.replace(QUOTED_OR_CURRENCY, (match, quoted: string | undefined) => {
    if (quoted === undefined) return match.length === 1 ? "$" : "USD";
    return quoted === "" ? "'" : quoted.replaceAll("''", "'");
  });
}

/** `#.##` means `0.##`, and `.##` means `.0#`. */
function withOneZero(whole: string, fraction: string): [whole: string, fraction: string] {
  if (fraction === "" || (whole + fraction).includes("0")) return [whole, fraction.slice(1)];
  return whole === "" ? [whole, fraction.slice(1).replace("#", "0")] : [`${whole.slice(1)}0`, fraction.slice(1)];
}

export function parseNumberPattern(pattern: string): NumberPattern {
  const match = PATTERN.exec(pattern) ?? [];
  const [, prefix = "", grouped = "", pointed = "", exponent = "", suffix = ""] = match;
  const [whole, fraction] = withOneZero(grouped.replaceAll(",", ""), pointed);
  if (match.length === 0 || grouped.endsWith(",") || !/^#*0*\.0*#*$/.test(`${whole}.${fraction}`)) {
    throw new MullionError("INVALID_FORMAT", `"${pattern}" is not a number pattern. Write one such as "#,##0.00".`);
  }
  const positive = [affixText(prefix), affixText(suffix)] as const;
  const given = [affixText(match.at(6)), affixText(match.at(7))] as const;
  const hasNegative = match.at(6) !== undefined && !pattern.endsWith(";") && given.join(";") !== positive.join(";");
  const unquoted = (prefix + suffix).replace(QUOTED_OR_CURRENCY, "");
  return {
    positive,
    negative: hasNegative ? given : [`-${positive[0]}`, positive[1]],
    shift: unquoted.includes("%") ? 2 : unquoted.includes("‰") ? 3 : 0,
    minWhole: whole.replaceAll("#", "").length,
    maxWhole: whole.length,
    minFraction: fraction.replaceAll("#", "").length,
    maxFraction: fraction.length,
    alwaysShowsPoint: pointed !== "" && (whole === "" || fraction === ""),
    groupSize: grouped.includes(",") ? grouped.length - 1 - grouped.lastIndexOf(",") : 0,
    exponentDigits: exponent.length,
  };
}
