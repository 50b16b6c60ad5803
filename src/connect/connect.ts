import { checkInteger, checkOptions, wrongArgument } from "../api/arguments.js";
import { parseAddress } from "./address.js";
import { Cluster } from "./cluster.js";
import { Connection } from "./connection.js";
import { ServerSession } from "./transport/server-session.js";

/**
 * What {@link connect} takes beside the address.
 *
 * @group Cluster
 */
export interface ConnectOptions {
  /** The certificate, in PEM, of the authority to trust in place of the public ones. */
  readonly ca?: string | Uint8Array;
  /** How long to wait for the server's first answer, in milliseconds: 10,000 unless given. */
  readonly connectTimeoutMs?: number;
  /** How long to keep trying once an open connection breaks, in milliseconds: 60,000 unless given. */
  readonly retryTimeoutMs?: number;
}

/**
 * Opens a session on a Spark Connect server. The address is `sc://host:port`, or with parameters
 * `sc://host:port/;use_ssl=true;token=...`. A token goes to no host but loopback without TLS.
 *
 * @example
 * ```ts
 * const cluster = await connect("sc://localhost:15002");
 * await range(3).on(cluster).count(); // => 3
 * await cluster.close();
 * ```
 * @group Cluster
 */
export async function connect(address: string, options?: ConnectOptions): Promise<Cluster> {
  const {
    ca,
    connectTimeoutMs = 10_000,
    retryTimeoutMs = 60_000,
  } = checkOptions("connect", ["ca", "connectTimeoutMs", "retryTimeoutMs"], options);
  if (ca !== undefined && typeof ca !== "string" && !(ca instanceof Uint8Array)) {
    throw wrongArgument("The option ca", "a certificate's text or bytes", ca);
  }
  const session = await ServerSession.open(parseAddress(address), {
    ca,
    connectTimeoutMs: checkInteger("connectTimeoutMs", connectTimeoutMs),
    retryTimeoutMs: checkInteger("retryTimeoutMs", retryTimeoutMs),
  });
  return new Cluster(new Connection(session));
}
