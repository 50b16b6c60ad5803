import { MullionError } from "../../errors/mullion-error.js";
import { hexText, utf8Bytes, utf8Text } from "../../types/bytes.js";
import { STRING } from "../../types/data-type.js";
import { type Builtin, type CallSite, exactly, scalar, type ScalarBinding } from "../definition.js";
import { javaPattern } from "../regex/java-pattern.js";
import { fromHex } from "../string/base-n.js";
import { parseUri, type UriParts } from "./uri.js";

/** The key is a regular expression, as in Spark. */
function queryValue(query: string, key: string): string | null {
  const pattern = javaPattern(`(&|^)${key}=([^&]*)`);
  const match = pattern.find(query);
  return match === null ? null : pattern.group(match, 2);
}

function bindParseUrl({ name, settings }: CallSite): ScalarBinding {
  const isStrict = settings.ansi && name.toLowerCase() === "parse_url";
  const row = (url: string, part: string, key?: string): string | null => {
    if (key !== undefined && part !== "QUERY") return null;
    const parts = parseUri(url);
    if (parts === undefined && isStrict) {
      throw new MullionError(
        "INVALID_URL",
        `"${url.slice(0, 200)}" is not a URL. try_parse_url gives NULL for such text.`,
      );
    }
    const text = parts !== undefined && Object.hasOwn(parts, part) ? parts[part as keyof UriParts] : undefined;
    return text === undefined || key === undefined ? (text ?? null) : queryValue(text, key);
  };
  return { type: STRING, nullable: true, row };
}

/** As HTML forms do it: a space becomes `+`. */
function urlEncode(text: string): string {
  return text.replace(/[^\w.* -]+/g, (run) => `%${hexText(utf8Bytes(run), "%")}`).replaceAll(" ", "+");
}

function tryUrlDecode(text: string): string | null {
  if (/%(?![\da-f]{2})/i.test(text)) return null;
  const decoded = (run: string): string => utf8Text(fromHex(run.replaceAll("%", "")) ?? new Uint8Array());
  return text.replaceAll("+", " ").replace(/(?:%..)+/g, decoded);
}

function urlDecode(text: string): string {
  const decoded = tryUrlDecode(text);
  if (decoded !== null) return decoded;
  const message = `"${text.slice(0, 200)}" has a % without two hexadecimal digits. try_url_decode gives NULL for it.`;
  throw new MullionError("CANNOT_DECODE_URL", message);
}

export const urlFunctions: readonly Builtin[] = [
  scalar({
    name: "parse_url",
    aliases: ["try_parse_url"],
    parameters: [exactly(STRING), exactly(STRING), exactly(STRING)],
    required: 2,
    bind: bindParseUrl,
  }),
  scalar({ name: "url_encode", parameters: [STRING], type: STRING, row: urlEncode }),
  scalar({ name: "url_decode", parameters: [STRING], type: STRING, row: urlDecode }),
  scalar({ name: "try_url_decode", parameters: [STRING], type: STRING, nullable: true, row: tryUrlDecode }),
];
