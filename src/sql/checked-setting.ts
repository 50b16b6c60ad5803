import { MullionError } from "../errors/mullion-error.js";
import { TIME_ZONE } from "../settings/known-settings.js";
import type { Settings } from "../settings/settings.js";
import { findZone } from "../types/datetime/zone.js";

/** `settings.set`, which checks every value but a time zone, with that check too. */
export function withCheckedSetting(settings: Settings, key: string, value: string): Settings {
  if (key !== TIME_ZONE || findZone(value) !== undefined) return settings.set(key, value);
  const message = `"${value}" is no time zone. Use a region, such as "Europe/Paris", or an offset, such as "+01:00".`;
  throw new MullionError("INVALID_CONF_VALUE", message);
}
