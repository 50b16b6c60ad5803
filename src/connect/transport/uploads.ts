// Puts large local rows in the session's cache on the server, where a plan can name them by their hash.
import type { MessageInitShape } from "@bufbuild/protobuf";
import { crc32 } from "../../builtins/hash/crc32.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { AddArtifactsRequestSchema } from "../generated/spark/connect/base_pb.js";
import { METHODS, type ServerSession } from "./server-session.js";

/** The size that Spark's own client sends, and that gRPC advises. */
const CHUNK_BYTES = 32 * 1024;

function requestsFor(name: string, bytes: Uint8Array): MessageInitShape<typeof AddArtifactsRequestSchema>[] {
  const [initialChunk, ...rest] = Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) }, (_, index) => {
    const data = bytes.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES);
    return { data, crc: BigInt(crc32(data)) };
  });
  // The server takes a chunked upload for finished only after a second chunk.
  if (rest.length === 0) return [{ payload: { case: "batch", value: { artifacts: [{ name, data: initialChunk }] } } }];
  const begin = { name, totalBytes: BigInt(bytes.length), numChunks: BigInt(rest.length + 1), initialChunk };
  return [
    { payload: { case: "beginChunk", value: begin } },
    ...rest.map((value) => ({ payload: { case: "chunk" as const, value } })),
  ];
}

/** Sends only what the server does not hold already. */
export async function upload(
  session: ServerSession,
  blobs: ReadonlyMap<string, Uint8Array>,
  signal?: AbortSignal,
): Promise<void> {
  if (blobs.size === 0) return;
  const named = [...blobs].map(([hash, bytes]) => ({ name: `cache/${hash}`, bytes }));
  const { statuses } = await session.call(METHODS.artifactStatus, [{ names: named.map(({ name }) => name) }], signal);
  for (const { name, bytes } of named) {
    if (statuses[name]?.exists) continue;
    const { artifacts } = await session.call(METHODS.addArtifacts, requestsFor(name, bytes), signal);
    if (!artifacts.every(({ isCrcSuccessful }) => isCrcSuccessful)) {
      throw new MullionError(
        "CONNECT_UPLOAD_DAMAGED",
        "Rows were damaged on their way to the cluster. Run the query again.",
      );
    }
  }
}
