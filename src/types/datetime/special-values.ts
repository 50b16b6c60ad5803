import type { Exact } from "../value.js";
import { microsOfDays } from "./calendar.js";
import { currentMicros } from "./clock.js";
import { checkZone, findZone } from "./zone.js";

const SPECIAL_VALUE = /^(epoch|now|yesterday|today|tomorrow)(?![a-z])[ \t]*(.*)$/i;
const RELATIVE_DAYS = ["yesterday", "today", "tomorrow"];

/** The value of a word such as `epoch` or `today`, which only constant text may use; undefined for other text. */
export function specialDatetime(
  text: string,
  kind: "date" | "timestamp" | "timestamp_ntz",
  zoneId: string,
): Exact | undefined {
  const match = SPECIAL_VALUE.exec(text.trim());
  if (match === null) return undefined;
  const word = match[1].toLowerCase();
  if (match[2] !== "" && (word === "now" || findZone(match[2]) === undefined)) return undefined;
  if (word === "epoch") return 0;
  const zone = checkZone(zoneId);
  const now = currentMicros();
  if (word === "now") return kind === "date" ? zone.dayOf(now) : kind === "timestamp" ? now : zone.toWallClock(now);
  const days = zone.dayOf(now) + RELATIVE_DAYS.indexOf(word) - 1;
  return kind === "date" ? days : kind === "timestamp" ? zone.startOfDay(days) : microsOfDays(days);
}
