// A connection string: sc://host:port/;key=value;key=value. No message here quotes it, since it may hold a token.
import { isIPv4 } from "node:net";
import { MullionError } from "../errors/mullion-error.js";

const DEFAULT_PORT = 15002;
const FORM = /^sc:\/\/([\w.-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?(?:\/|\/;(.*))?$/is;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export interface Address {
  /** `host:port`, which is safe to show. */
  readonly endpoint: string;
  readonly tls: boolean;
  readonly token?: string;
  readonly userId?: string;
  readonly userAgent?: string;
  readonly sessionId?: string;
  /** The other parameters, which go with every request. */
  readonly headers: ReadonlyMap<string, string>;
}

function invalid(fault: string): MullionError {
  const form = "Write it as sc://host:port, or as sc://host:port/;use_ssl=true;token=... with parameters.";
  return new MullionError("INVALID_CONNECT_URL", `The cluster's address ${fault}. ${form}`);
}

function isLoopback(host: string): boolean {
  return host.toLowerCase() === "localhost" || host === "[::1]" || (isIPv4(host) && host.startsWith("127."));
}

function parameterOf(text: string): [string, string] {
  const [, key, value] = /^([\w.-]+)=(.*)$/s.exec(text) ?? [];
  if (key === undefined) throw invalid("has a parameter that is not key=value");
  let decoded: string;
  try {
    decoded = decodeURIComponent(value);
  } catch {
    throw invalid("has a parameter with a % that starts no escape");
  }
  if (/[^ -~]/.test(decoded)) throw invalid("has a parameter with characters other than printable ASCII");
  return [key.toLowerCase(), decoded];
}

export function parseAddress(url: unknown): Address {
  const match = typeof url === "string" ? FORM.exec(url) : null;
  const port = Number(match?.at(2) ?? DEFAULT_PORT);
  if (match === null || port < 1 || port > 65535) throw invalid("is malformed");
  const [, host, , written = ""] = match;
  const headers = new Map(written.split(";").filter(Boolean).map(parameterOf));
  const [ssl, token, userId, userAgent, sessionId] = ["use_ssl", "token", "user_id", "user_agent", "session_id"].map(
    (key) => {
      const value = headers.get(key);
      headers.delete(key);
      return value;
    },
  );
  if (ssl !== undefined && !/^(true|false)$/i.test(ssl)) throw invalid("has a use_ssl that is neither true nor false");
  if (sessionId !== undefined && !UUID.test(sessionId)) throw invalid("has a session_id that is no UUID");
  const needsTls = token !== undefined && !isLoopback(host);
  const tls = ssl === undefined ? needsTls : ssl.toLowerCase() === "true";
  if (needsTls && !tls) throw invalid("would send a token to another host without TLS: leave out use_ssl=false");
  return { endpoint: `${host}:${port}`, tls, token, userId, userAgent, sessionId, headers };
}
