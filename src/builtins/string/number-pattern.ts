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

interface Form {
  prefix: string;
  number: string;
  suffix: string;
}

const TOKEN = /'[^']*'|E0*|[^]/g;
const NUMBER = /^(?=([#0,]*))\1(\.[#0]*)?(?:E(0+))?$/;
const QUOTED_OR_CURRENCY = /'((?:[^']|'')*)'|¤¤?/g;

function affixText(affix: string): string {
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

/** The positive form, then the negative one if there is one. Text among the digits counts as coming after them. */
function formsOf(pattern: string): Form[] {
  const forms = [{ prefix: "", number: "", suffix: "" }];
  for (const [token] of pattern.matchAll(TOKEN)) {
    const form = forms[forms.length - 1];
    if (token === ";") forms.push({ prefix: "", number: "", suffix: "" });
    else if (/^[#0,.]/.test(token) || (form.number !== "" && form.suffix === "" && token.startsWith("E")))
      form.number += token;
    else form[form.number === "" ? "prefix" : "suffix"] += token;
  }
  return forms;
}

export function parseNumberPattern(pattern: string): NumberPattern {
  const forms = formsOf(pattern);
  const [{ prefix, number, suffix }] = forms;
  const [, grouped = "", pointed = "", exponent = ""] = NUMBER.exec(number) ?? [];
  const [whole, fraction] = withOneZero(grouped.replaceAll(",", ""), pointed);
  const unquoted = (prefix + suffix).replace(QUOTED_OR_CURRENCY, "");
  const hasValidNumber = NUMBER.test(number) && !grouped.endsWith(",") && /^#*0*\.0*#*$/.test(`${whole}.${fraction}`);
  if (!hasValidNumber || /'|[%‰].*[%‰]/.test(unquoted) || forms.length > (number === "" ? 1 : 2)) {
    throw new MullionError("INVALID_FORMAT", `"${pattern}" is not a number pattern. Write one such as "#,##0.00".`);
  }
  const [positive, given = positive] = forms.map((form) => [affixText(form.prefix), affixText(form.suffix)] as const);
  const hasNegative = !pattern.endsWith(";") && given.join(";") !== positive.join(";");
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
