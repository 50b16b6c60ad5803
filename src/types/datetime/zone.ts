// Between instants and wall clocks. Both are microseconds since 1970-01-01 00:00, in UTC or on the zone's own clock.
import { MullionError } from "../../errors/mullion-error.js";
import { addExact, type Exact } from "../value.js";
import { daysOfMicros, floorUnits, MICROS_PER_SECOND, microsOfDays, SECONDS_PER_DAY } from "./calendar.js";
import { regionOffsets } from "./region-offsets.js";
import { parseZoneId, type ZoneId } from "./zone-id.js";

export class Zone {
  readonly id: string;
  /** In seconds; undefined for a region, whose offset changes. */
  readonly fixedOffset: number | undefined;
  private readonly offsetAtSecond: (second: number) => number;

  constructor({ id, fixedOffset }: ZoneId) {
    this.id = id;
    this.fixedOffset = fixedOffset;
    this.offsetAtSecond = fixedOffset === undefined ? regionOffsets(id) : (): number => fixedOffset;
  }

  /** Seconds ahead of UTC at an instant. */
  offsetAt(instant: Exact): number {
    return this.fixedOffset ?? this.offsetAtSecond(Number(floorUnits(instant, MICROS_PER_SECOND)));
  }

  toWallClock(instant: Exact): Exact {
    return this.fixedOffset === 0 ? instant : addExact(instant, this.offsetAt(instant) * MICROS_PER_SECOND);
  }

  /**
   * A time that the clock skipped moves forward by the length of the gap. Of a time that it showed twice the first is
   * taken, unless `origin`, the instant that the time was worked out from, has the offset of the second.
   */
  toInstant(wallClock: Exact, origin?: Exact): Exact {
    if (this.fixedOffset === 0) return wallClock;
    return addExact(wallClock, -(this.fixedOffset ?? this.offsetOfWallClock(wallClock, origin)) * MICROS_PER_SECOND);
  }

  /** The date that the zone's calendar shows at an instant. */
  dayOf(instant: Exact): number {
    return daysOfMicros(this.toWallClock(instant));
  }

  startOfDay(days: number): Exact {
    return this.toInstant(microsOfDays(days));
  }

  private offsetOfWallClock(wallClock: Exact, origin: Exact | undefined): number {
    const second = Number(floorUnits(wallClock, MICROS_PER_SECOND));
    const before = this.offsetAtSecond(second - SECONDS_PER_DAY);
    const after = this.offsetAtSecond(second + SECONDS_PER_DAY);
    if (before === after || this.offsetAtSecond(second - after) !== after) return before;
    if (this.offsetAtSecond(second - before) !== before) return after;
    return origin !== undefined && this.offsetAt(origin) === after ? after : before;
  }
}

/** Ids can come from the data, so what is remembered of them has a limit. */
const MAX_KNOWN_ZONES = 4096;
const knownZones = new Map<string, Zone | null>();

export function findZone(text: string): Zone | undefined {
  let zone = knownZones.get(text);
  if (zone === undefined) {
    if (knownZones.size === MAX_KNOWN_ZONES) knownZones.clear();
    const id = parseZoneId(text);
    knownZones.set(text, (zone = id === undefined ? null : new Zone(id)));
  }
  return zone ?? undefined;
}

/** The zone with this id; raises `INVALID_TIMEZONE` if there is none. */
export function checkZone(id: string): Zone {
  const zone = findZone(id);
  if (zone !== undefined) return zone;
  throw new MullionError(
    "INVALID_TIMEZONE",
    `"${id}" is not a time zone. Give a region such as "Europe/Paris", or an offset from "-18:00" to "+18:00".`,
  );
}

export function toWallClock(micros: Exact, zone: string): Exact {
  return zone === "UTC" ? micros : checkZone(zone).toWallClock(micros);
}

export function fromWallClock(micros: Exact, zone: string): Exact {
  return zone === "UTC" ? micros : checkZone(zone).toInstant(micros);
}
