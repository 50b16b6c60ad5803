import { MullionError } from "../../errors/mullion-error.js";
import type { Attribute } from "../../plan/expression.js";
import type { Term } from "../../plan/term.js";
import type { Settings } from "../../settings/settings.js";

const SWITCHES = { GROUP: "spark.sql.groupByOrdinal", ORDER: "spark.sql.orderByOrdinal" };

/** The column that an int literal stands for in GROUP BY or ORDER BY; undefined for any other term. */
export function atOrdinal(
  term: Term,
  columns: readonly Attribute[],
  clause: keyof typeof SWITCHES,
  settings: Settings,
): Attribute | undefined {
  if (term.kind !== "literal" || term.type.kind !== "int" || typeof term.value !== "number") return undefined;
  if (!settings.isOn(SWITCHES[clause])) return undefined;
  if (term.value >= 1 && term.value <= columns.length) return columns[term.value - 1];
  throw new MullionError(
    `${clause}_BY_POS_OUT_OF_RANGE`,
    `${clause} BY ${term.value} names no column: positions run from 1 to ${columns.length}.`,
  );
}
