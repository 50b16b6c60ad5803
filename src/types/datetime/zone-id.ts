// Reads time zone ids as Java does: regions, offsets, and the three-letter ids of old.
import { padded } from "./digits.js";

/** The id in its standard spelling, and the offset in seconds unless the id names a region. */
export interface ZoneId {
  readonly id: string;
  readonly fixedOffset: number | undefined;
}

const SHORT_IDS: Readonly<Partial<Record<string, string>>> = {
  ACT: "Australia/Darwin",
  AET: "Australia/Sydney",
  AGT: "America/Argentina/Buenos_Aires",
  ART: "Africa/Cairo",
  AST: "America/Anchorage",
  BET: "America/Sao_Paulo",
  BST: "Asia/Dhaka",
  CAT: "Africa/Harare",
  CNT: "America/St_Johns",
  CST: "America/Chicago",
  CTT: "Asia/Shanghai",
  EAT: "Africa/Addis_Ababa",
  ECT: "Europe/Paris",
  EST: "-05:00",
  HST: "-10:00",
  IET: "America/Indiana/Indianapolis",
  IST: "Asia/Kolkata",
  JST: "Asia/Tokyo",
  MIT: "Pacific/Apia",
  MST: "-07:00",
  NET: "Asia/Yerevan",
  NST: "Pacific/Auckland",
  PLT: "Asia/Karachi",
  PNT: "America/Phoenix",
  PRT: "America/Puerto_Rico",
  PST: "America/Los_Angeles",
  SST: "Pacific/Guadalcanal",
  VST: "Asia/Ho_Chi_Minh",
};

const OFFSET_ID = /^(UTC|GMT|UT|)([+-])(?:(\d\d?)(?::(\d\d?))?|(\d\d?):(\d\d):(\d\d)|(\d\d)(\d\d)(\d\d)?)$/;
const REGION_ID = /^[A-Z][\w+/-]+$/;
const MAX_OFFSET_SECONDS = 18 * 3600;

/** An offset in seconds, or undefined if it is out of range. */
export function validOffset(sign: string, hours = "0", minutes = "0", seconds = "0"): number | undefined {
  const total = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  if (Number(minutes) > 59 || Number(seconds) > 59 || total > MAX_OFFSET_SECONDS) return undefined;
  return sign === "-" ? 0 - total : total;
}

/** As in `+05:30`, with seconds only where there are some. */
export function offsetText(offset: number): string {
  const size = Math.abs(offset);
  const text = `${offset < 0 ? "-" : "+"}${padded(Math.floor(size / 3600))}:${padded(Math.floor(size / 60) % 60)}`;
  return size % 60 === 0 ? text : `${text}:${padded(size % 60)}`;
}

function isRegion(id: string): boolean {
  if (!REGION_ID.test(id)) return false;
  try {
    // The runtime overlooks letter case; Java does not.
    const known = new Intl.DateTimeFormat("en-US", { timeZone: id }).resolvedOptions().timeZone;
    return known === id || known.toLowerCase() !== id.toLowerCase();
  } catch {
    return false;
  }
}

export function parseZoneId(text: string): ZoneId | undefined {
  const id = (text.length === 3 ? SHORT_IDS[text] : undefined) ?? text;
  if (["UTC", "GMT", "UT", "Z", "Etc/UTC"].includes(id)) return { id, fixedOffset: 0 };
  const match = OFFSET_ID.exec(id);
  if (match === null) return isRegion(id) ? { id, fixedOffset: undefined } : undefined;
  const [, prefix, sign, ...fields] = match;
  const [hours, minutes, seconds] = fields.filter(Boolean);
  const fixedOffset = validOffset(sign, hours, minutes, seconds);
  if (fixedOffset === undefined) return undefined;
  return { id: fixedOffset === 0 ? prefix || "Z" : prefix + offsetText(fixedOffset), fixedOffset };
}
