import { tzName } from "@date-fns/tz/tzName";
import type { Exact } from "../value.js";
import { floorUnits, MICROS_PER_SECOND, microsOfDays } from "./calendar.js";
import type { NameWidth } from "./names.js";
import { representativeDate } from "./region-offsets.js";
import { checkZone, type Zone } from "./zone.js";

/** The runtime abbreviates only American names. Most others go by their initials; these do not. */
const ABBREVIATIONS: Readonly<Partial<Record<string, string>>> = {
  "Central European Standard Time": "CET",
  "Eastern European Standard Time": "EET",
  "Western European Standard Time": "WET",
  "Moscow Standard Time": "MSK",
  "Hong Kong Standard Time": "HKT",
  "Singapore Standard Time": "SGT",
  "Pakistan Standard Time": "PKT",
  "Brasilia Standard Time": "BRT",
  "Western Indonesia Time": "WIB",
};

function lookUpName(region: string, instant: Exact, width: NameWidth): string {
  const date = representativeDate(Number(floorUnits(instant, MICROS_PER_SECOND)));
  const name = tzName(region, date, width === "wide" ? "long" : "short");
  if (width === "wide" || !/\d/.test(name)) return name;
  const long = tzName(region, date, "long");
  return /\d/.test(long) ? name : (ABBREVIATIONS[long] ?? long.replace(/[^A-Z]/g, ""));
}

const knownNames = new Map<string, string>();

/** What the zone is called at an instant, such as `PDT` or `Pacific Daylight Time`. */
export function zoneName(zone: Zone, instant: Exact, width: NameWidth): string {
  if (zone.id.endsWith("UTC")) return width === "wide" ? "Coordinated Universal Time" : "UTC";
  if (zone.id === "GMT" && width === "wide") return "Greenwich Mean Time";
  if (zone.fixedOffset !== undefined) return zone.id;
  const key = `${zone.id} ${zone.offsetAt(instant)} ${width}`;
  const name = knownNames.get(key) ?? lookUpName(zone.id, instant, width);
  knownNames.set(key, name);
  return name;
}

/** The zones that text may call by name. Of two with one name, the first is meant. */
const NAMED_ZONES =
  "UTC GMT America/Los_Angeles America/Denver America/Chicago America/New_York America/Anchorage America/Halifax " +
  "Pacific/Honolulu Europe/London Europe/Paris Europe/Bucharest Europe/Lisbon Europe/Moscow Asia/Tokyo Asia/Seoul " +
  "Asia/Shanghai Asia/Hong_Kong Asia/Singapore Asia/Kolkata Australia/Sydney Pacific/Auckland";
/** A day of January 2020, and one of July. */
const WINTER_AND_SUMMER = [18_270, 18_450];

/** The zone whose name, in any letter case, starts the text. */
export function zoneNamedAtStart(text: string, width: NameWidth): { zone: Zone; length: number } | undefined {
  const lowerCase = text.toLowerCase();
  for (const zone of NAMED_ZONES.split(" ").map(checkZone)) {
    for (const day of WINTER_AND_SUMMER) {
      const name = zoneName(zone, microsOfDays(day), width);
      if (lowerCase.startsWith(name.toLowerCase())) return { zone, length: name.length };
    }
  }
  return undefined;
}
