// The English names of months, weekdays and the like, which Spark uses whatever the machine's language.
import { enUS } from "date-fns/locale/en-US";

export type NameWidth = "abbreviated" | "wide";

/** `month` counts from 1. */
export function monthName(month: number, width: NameWidth): string {
  return enUS.localize.month((month - 1) as 0, { width });
}

/** `weekday` is 0 for Monday. */
export function weekdayName(weekday: number, width: NameWidth): string {
  return enUS.localize.day(((weekday + 1) % 7) as 0, { width });
}

export function quarterName(quarter: number, width: NameWidth): string {
  return enUS.localize.quarter(quarter as 1, { width });
}

/** `era` is 0 before the year 1, and 1 from it on. */
export function eraName(era: number, width: NameWidth): string {
  return enUS.localize.era(era as 0, { width });
}

/** `half` is 0 before noon, and 1 from it on. */
export function halfDayName(half: number): string {
  return enUS.localize.dayPeriod(half === 0 ? "am" : "pm", { width: "abbreviated" });
}
