// The offsets of a region such as Europe/Paris. Asking the runtime takes microseconds, so each answer is kept.
import { tzOffset } from "@date-fns/tz/tzOffset";
import { DAYS_PER_CYCLE, floorMod, SECONDS_PER_DAY } from "./calendar.js";

/** About three days: no region has changed its offset twice in so short a time. */
const SPAN_SECONDS = 2 ** 18;
/** The start of 1800. Until well after it, every region kept its local mean time. */
const FIRST_SECOND = -5_364_662_400;
/** The start of 2100. From here on only yearly rules apply, and they repeat with the calendar. */
const RULES_ONLY_SECOND = 4_102_444_800;
const CYCLE_SECONDS = DAYS_PER_CYCLE * SECONDS_PER_DAY;

interface Span {
  readonly before: number;
  readonly after: number;
  readonly changesAt: number;
}

/** A `Date` at which every region has the offset and the name that it has at this second, however remote. */
export function representativeDate(second: number): Date {
  return new Date(representativeSecond(second) * 1000);
}

function representativeSecond(second: number): number {
  if (second < RULES_ONLY_SECOND) return Math.max(second, FIRST_SECOND);
  return RULES_ONLY_SECOND + floorMod(second - RULES_ONLY_SECOND, CYCLE_SECONDS);
}

function lookUpOffset(region: string, second: number): number {
  const date = new Date(second * 1000);
  const offset = Math.round(tzOffset(region, date) * 60);
  if (offset <= 0 || offset >= 3600) return offset + 0;
  // tzOffset loses the sign of an offset such as -00:44.
  const text = date.toLocaleString("en-US", { timeZone: region, timeZoneName: "longOffset" });
  return text.includes("GMT+") ? offset : -offset;
}

function scanSpan(region: string, index: number): Span {
  let low = index * SPAN_SECONDS;
  let high = low + SPAN_SECONDS;
  const before = lookUpOffset(region, low);
  const after = lookUpOffset(region, high);
  while (before !== after && high - low > 1) {
    const middle = (low + high) / 2;
    if (lookUpOffset(region, middle) === before) low = middle;
    else high = middle;
  }
  return { before, after, changesAt: high };
}

/** Gives the region's offset from UTC, in seconds, at any instant, counted in seconds from 1970. */
export function regionOffsets(region: string): (second: number) => number {
  const spans = new Map<number, Span>();
  return (anySecond) => {
    const second = representativeSecond(anySecond);
    const index = Math.floor(second / SPAN_SECONDS);
    let span = spans.get(index);
    if (span === undefined) spans.set(index, (span = scanSpan(region, index)));
    return second < span.changesAt ? span.before : span.after;
  };
}
