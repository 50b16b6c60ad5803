// One session on the server: its identity in every request, and its end.
import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import type { DescMessage, MessageInitShape, MessageShape } from "@bufbuild/protobuf";
import { MullionError } from "../../errors/mullion-error.js";
import type { Address } from "../address.js";
import { SparkConnectService } from "../generated/spark/connect/base_pb.js";
import { Channel, type Method } from "./channel.js";
import { Retries } from "./retry.js";

export const METHODS = SparkConnectService.method;

/** A request that tidies up must not hold the program for long when the server is gone. */
const FAREWELL_TIMEOUT_MS = 3000;

export interface SessionOptions {
  readonly ca?: string | Uint8Array;
  readonly connectTimeoutMs: number;
  readonly retryTimeoutMs: number;
}

export class ServerSession {
  readonly endpoint: string;
  // These two hold the token. As private fields of the language, they are out of reach of console.log and JSON.
  readonly #address: Address;
  readonly #channel: Channel;
  private readonly sessionId: string;
  private readonly closing = new AbortController();
  private readonly farewells = new Set<Promise<void>>();
  private closed?: Promise<void>;
  /** Sent back with each request, so that a server which has lost our session says so rather than start a new one. */
  private serverSideId?: string;

  private constructor(
    address: Address,
    private readonly options: SessionOptions,
  ) {
    this.endpoint = address.endpoint;
    this.#address = address;
    this.#channel = new Channel(address, options.ca);
    this.sessionId = address.sessionId ?? randomUUID();
    setMaxListeners(0, this.closing.signal);
  }

  /** Tries once: a wrong address should fail in seconds. */
  static async open(address: Address, options: SessionOptions): Promise<ServerSession> {
    const session = new ServerSession(address, options);
    try {
      const request = session.identified({ analyze: { case: "sparkVersion" as const, value: {} } });
      const response = await session.#channel.call(METHODS.analyzePlan, [request], {
        timeoutMs: options.connectTimeoutMs,
      });
      session.serverSideId = response.serverSideSessionId;
      return session;
    } catch (error) {
      session.#channel.close();
      throw error;
    }
  }

  /** A signal that the caller's own, or the closing of the session, aborts. */
  linkedSignal(own: AbortSignal | undefined): { signal: AbortSignal; unlink: () => void } {
    const linked = new AbortController();
    const sources = own === undefined ? [this.closing.signal] : [this.closing.signal, own];
    const abort = (): void => linked.abort(sources.find((source) => source.aborted)?.reason);
    for (const source of sources) source.addEventListener("abort", abort);
    if (sources.some((source) => source.aborted)) abort();
    return {
      signal: linked.signal,
      unlink: () => sources.forEach((source) => source.removeEventListener("abort", abort)),
    };
  }

  retries(signal: AbortSignal): Retries {
    return new Retries(this.options.retryTimeoutMs, signal);
  }

  /** A call that may be repeated, and is while the connection is down. */
  async call<Input extends DescMessage, Output extends DescMessage>(
    method: Method<Input, Output>,
    requests: readonly MessageInitShape<Input>[],
    own?: AbortSignal,
  ): Promise<MessageShape<Output>> {
    const { signal, unlink } = this.linkedSignal(own);
    const identified = requests.map((request) => this.identified(request));
    return this.retries(signal)
      .run(() => this.#channel.call(method, identified, { signal }))
      .finally(unlink);
  }

  stream<Input extends DescMessage, Output extends DescMessage>(
    method: Method<Input, Output>,
    request: MessageInitShape<Input>,
    signal: AbortSignal,
  ): AsyncGenerator<MessageShape<Output>> {
    return this.#channel.stream(method, this.identified(request), signal);
  }

  /** Tells the server to let go of something. If that fails it lets go by itself, later, so this never throws. */
  async release<Input extends DescMessage>(
    method: Method<Input, DescMessage>,
    request: MessageInitShape<Input>,
  ): Promise<void> {
    const ignore = (): void => undefined;
    const sent = this.#channel
      .call(method, [this.identified(request)], { timeoutMs: FAREWELL_TIMEOUT_MS })
      .then(ignore, ignore);
    this.farewells.add(sent);
    await sent;
    this.farewells.delete(sent);
  }

  close(): Promise<void> {
    return (this.closed ??= this.end());
  }

  private async end(): Promise<void> {
    this.closing.abort(
      new MullionError("NO_ACTIVE_SESSION", "The connection to the cluster is closed. Connect again."),
    );
    // A session that was joined by its id belongs to someone else.
    if (this.#address.sessionId === undefined) await this.release(METHODS.releaseSession, {});
    await Promise.all(this.farewells);
    this.#channel.close();
  }

  private identified<Request extends object>(request: Request): Request {
    const { userId = "", userAgent = "mullion" } = this.#address;
    const identity = { sessionId: this.sessionId, userContext: { userId }, clientType: userAgent };
    return { ...identity, clientObservedServerSideSessionId: this.serverSideId, ...request };
  }
}
