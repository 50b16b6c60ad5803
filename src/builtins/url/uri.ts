// RFC 2396, as Java reads it. JavaScript's URL would not do: it normalises what Spark hands back as written.

/** By the names that `parse_url` takes. A part that the URL lacks is undefined. */
export type UriParts = Partial<
  Record<"PROTOCOL" | "AUTHORITY" | "USERINFO" | "HOST" | "PATH" | "QUERY" | "FILE" | "REF", string>
>;

const OUTLINE = /^(?:([^:/?#]*):)?((?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?)(?:#([^#]*))?$/;
const FORBIDDEN = /[\p{Cc}\p{Z}"<>\\^`{|}]|%(?![\da-f]{2})/iu;
const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const SERVER = /^(?:([^@[\]]*)@)?(\[[\da-f.]*:[\da-f:.]*(?:%\w+)?\]|[a-z\d.-]+)(?::(\d*))?$/i;
const LABEL = /^[a-z\d](?:[a-z\d-]*[a-z\d])?$/i;
const BRACKET = /[[\]]/;

function isIpv4(address: string): boolean {
  return /^\d+(?:\.\d+){3}$/.test(address) && address.split(".").every((byte) => Number(byte) < 256);
}

/** Eight groups, of which `::` may stand for a run of zeros, and an IPv4 address for the last two. */
function isIpv6(address: string): boolean {
  const halves = address.replace(/(?<=:)[\d.]+$/, (tail) => (isIpv4(tail) ? "0:0" : tail)).split("::");
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":")));
  const isComplete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isComplete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

function isHost(host: string): boolean {
  if (host.startsWith("[")) return isIpv6(host.slice(1, -1).replace(/%.*/, ""));
  if (isIpv4(host)) return true;
  const labels = host.replace(/\.$/, "").split(".");
  return labels.every((label) => LABEL.test(label)) && (labels.length === 1 || /^\D/.test(labels[labels.length - 1]));
}

/** An authority that names no server, such as `a_b`, is still valid, but has no host. */
function serverParts(authority: string): UriParts | undefined {
  const server = SERVER.exec(authority);
  if (server !== null && isHost(server[2]) && Number(server.at(3) ?? 0) < 2 ** 31) {
    return { USERINFO: server.at(1), HOST: server[2] };
  }
  return BRACKET.test(authority) ? undefined : {};
}

/** Undefined if the text is no URI. */
export function parseUri(text: string): UriParts | undefined {
  const outline = OUTLINE.exec(text);
  if (outline === null || FORBIDDEN.test(text)) return undefined;
  const [PROTOCOL, authority, QUERY, REF] = [1, 3, 5, 6].map((group) => outline.at(group));
  const [specific, PATH] = [outline[2], outline[4]];
  if (PROTOCOL !== undefined && (!SCHEME.test(PROTOCOL) || specific === "")) return undefined;
  if (PROTOCOL !== undefined && !specific.startsWith("/")) return { PROTOCOL, REF };
  const server = serverParts(authority ?? "");
  if (server === undefined || BRACKET.test(PATH) || (specific === "//" && REF === undefined)) return undefined;
  const FILE = QUERY === undefined ? PATH : `${PATH}?${QUERY}`;
  return { PROTOCOL, AUTHORITY: authority === "" ? undefined : authority, ...server, PATH, QUERY, FILE, REF };
}
