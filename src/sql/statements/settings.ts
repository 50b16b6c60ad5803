import { MullionError } from "../../errors/mullion-error.js";
import { TIME_ZONE } from "../../settings/known-settings.js";
import { MICROS_PER_SECOND } from "../../types/datetime/calendar.js";
import { withCheckedSetting } from "../checked-setting.js";
import { atString, constant, stringText } from "../grammar/literals.js";
import type { Parser } from "../parser.js";
import { type Command, effect, resultRows, type StatementRule } from "./command.js";

const COLUMNS = "key string, value string";
const KEY_AND_VALUE = /^(?:`([^`]*)`|([\w.:]+))\s*(?:=([^]*))?$/;

/** A key and its value are plain text, not tokens. */
function keyAndValue(parser: Parser): { key: string; value?: string } | undefined {
  const start = parser.peek();
  let end = start.start;
  while (!parser.atEnd()) end = parser.next().end;
  const text = parser.text.slice(start.start, end);
  if (text === "" || text === "-v") return undefined;
  const match = KEY_AND_VALUE.exec(text);
  if (match === null) {
    throw parser.error("INVALID_SET_SYNTAX", "Write key=value, with backticks around an unusual key.", start);
  }
  const value = match.at(3)?.trim();
  return { key: match.at(1) ?? match[2], value: value?.replace(/^`([^`]*)`$/, "$1") };
}

function assignment(key: string, value: string): Command {
  return (state) => {
    state.settings.checkOpenToSql(key);
    state.settings = withCheckedSetting(state.settings, key, value);
    return resultRows(COLUMNS, [[key, value]]);
  };
}

function set(parser: Parser): Command {
  const word = parser.peek().key;
  if (["VAR", "VARIABLE", "CATALOG", "ROLE"].includes(word) && parser.peek(1).kind === "word") {
    throw parser.unsupported(`SET ${word}`);
  }
  const { key, value } = keyAndValue(parser) ?? {};
  if (key === undefined) return ({ settings }) => resultRows(COLUMNS, [...settings.overrides].sort());
  if (value !== undefined) return assignment(key, value);
  return ({ settings }) => resultRows(COLUMNS, [[key, settings.get(key) ?? "<undefined>"]]);
}

function zoneOffset(parser: Parser): string {
  const interval = parser.at("INTERVAL") ? constant(parser) : undefined;
  if (interval?.kind !== "literal") throw parser.unexpected("a zone in quotes, an interval or LOCAL");
  const seconds = interval.type.kind === "day_time_interval" ? Number(interval.value) / MICROS_PER_SECOND : NaN;
  if (!Number.isInteger(seconds) || Math.abs(seconds) > 18 * 3600) {
    throw new MullionError("INVALID_INTERVAL_FORMAT", "A zone's offset is whole seconds, up to 18 hours either way.");
  }
  const clock = new Date(Math.abs(seconds) * 1000).toISOString().slice(11, 19);
  return (seconds < 0 ? "-" : "+") + clock.replace(/:00$/, "");
}

function setTimeZone(parser: Parser): Command {
  if (parser.accept("LOCAL")) return assignment(TIME_ZONE, new Intl.DateTimeFormat().resolvedOptions().timeZone);
  return assignment(TIME_ZONE, atString(parser) ? stringText(parser) : zoneOffset(parser));
}

function reset(parser: Parser): Command {
  const start = parser.peek();
  const { key, value } = keyAndValue(parser) ?? {};
  if (value !== undefined) throw parser.error("INVALID_RESET_COMMAND_FORMAT", "RESET takes a key and no value.", start);
  return effect((state) => {
    if (key !== undefined) state.settings.checkOpenToSql(key);
    state.settings = key === undefined ? state.settings.reset() : state.settings.unset(key);
  });
}

export const SETTING_STATEMENTS: readonly StatementRule[] = [
  ["SET TIME ZONE", setTimeZone],
  ["SET", set],
  ["RESET", reset],
];
