// Typed calls over gRPC. Every failure leaves here as a MullionError.
import {
  create,
  type DescMessage,
  type DescMethod,
  fromBinary,
  type MessageInitShape,
  type MessageShape,
  toBinary,
} from "@bufbuild/protobuf";
import { Client, credentials, Metadata, type ServiceError } from "@grpc/grpc-js";
import { withinLimits } from "../../errors/limits.js";
import type { Address } from "../address.js";
import { cancelled, failureOf } from "./failure.js";

/** Spark's own limit, on both sides. */
const MAX_MESSAGE_BYTES = 128 * 2 ** 20;

export type Method<Input extends DescMessage, Output extends DescMessage> = DescMethod & {
  input: Input;
  output: Output;
};

export interface CallLimits {
  readonly signal?: AbortSignal;
  readonly timeoutMs?: number;
}

function pathOf({ parent, name }: DescMethod): string {
  return `/${parent.typeName}/${name}`;
}

function encode<Input extends DescMessage>(schema: Input, request: MessageInitShape<Input>): Buffer {
  const bytes = withinLimits(() => toBinary(schema, create(schema, request)));
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Messages are encoded and decoded outside gRPC, which would take a fault in either for one of the connection. */
const asItIs = (bytes: Buffer): Buffer => bytes;

export class Channel {
  private readonly client: Client;
  private readonly headers = new Metadata();

  constructor(
    private readonly address: Address,
    authority?: string | Uint8Array,
  ) {
    const security = address.tls
      ? credentials.createSsl(authority === undefined ? null : Buffer.from(authority))
      : credentials.createInsecure();
    this.client = new Client(`dns:${address.endpoint}`, security, {
      "grpc.max_send_message_length": MAX_MESSAGE_BYTES,
      "grpc.max_receive_message_length": MAX_MESSAGE_BYTES,
      "grpc.initial_reconnect_backoff_ms": 100,
      "grpc.max_reconnect_backoff_ms": 2000,
      // Notices a connection that died in silence. The server allows a ping every ten seconds.
      "grpc.keepalive_time_ms": 60_000,
      "grpc.use_local_subchannel_pool": 1,
      // A proxy named by the environment would see a token that is meant for loopback alone.
      "grpc.enable_http_proxy": address.tls || address.token === undefined ? 1 : 0,
    });
    for (const [key, value] of address.headers)
      this.headers.set(key, key.endsWith("-bin") ? Buffer.from(value) : value);
    if (address.token !== undefined) this.headers.set("authorization", `Bearer ${address.token}`);
  }

  /** Sends one request, or a stream of them, for one response. */
  async call<Input extends DescMessage, Output extends DescMessage>(
    method: Method<Input, Output>,
    requests: readonly MessageInitShape<Input>[],
    { signal, timeoutMs = Infinity }: CallLimits,
  ): Promise<MessageShape<Output>> {
    if (signal?.aborted) throw cancelled(signal);
    const encoded = requests.map((request) => encode(method.input, request));
    const response = await new Promise<Buffer>((resolve, reject) => {
      const options = { deadline: Date.now() + timeoutMs };
      const stream = this.client.makeClientStreamRequest(
        pathOf(method),
        asItIs,
        asItIs,
        this.headers,
        options,
        (error, bytes) => {
          signal?.removeEventListener("abort", cancel);
          if (error) reject(this.explain(error, signal));
          else resolve(bytes as Buffer);
        },
      );
      const cancel = (): void => stream.cancel();
      signal?.addEventListener("abort", cancel);
      for (const bytes of encoded) stream.write(bytes);
      stream.end();
    });
    return fromBinary<Output>(method.output, response);
  }

  async *stream<Input extends DescMessage, Output extends DescMessage>(
    method: Method<Input, Output>,
    request: MessageInitShape<Input>,
    signal: AbortSignal,
  ): AsyncGenerator<MessageShape<Output>> {
    if (signal.aborted) throw cancelled(signal);
    const stream = this.client.makeServerStreamRequest(
      pathOf(method),
      asItIs,
      asItIs,
      encode(method.input, request),
      this.headers,
    );
    const cancel = (): void => stream.cancel();
    signal.addEventListener("abort", cancel);
    try {
      for await (const bytes of stream) {
        if (signal.aborted) break;
        yield fromBinary<Output>(method.output, bytes as Buffer);
      }
    } catch (error) {
      throw error instanceof Error && "details" in error ? this.explain(error as ServiceError, signal) : error;
    } finally {
      signal.removeEventListener("abort", cancel);
      // Cancelling raises an error on a stream that nothing reads any more.
      stream.on("error", () => undefined).cancel();
    }
    if (signal.aborted) throw cancelled(signal);
  }

  close(): void {
    this.client.close();
  }

  private explain(error: ServiceError, signal: AbortSignal | undefined): Error {
    return signal?.aborted ? cancelled(signal) : failureOf(error, this.address);
  }
}
