// Rows in this process go as Arrow: inside the plan while they are few, else uploaded beforehand in chunks.
import { createHash } from "node:crypto";
import { encodeArrow } from "../../io/arrow/encode-arrow.js";
import { utf8Bytes } from "../../types/bytes.js";
import type { StructType } from "../../types/data-type.js";
import type { Batch } from "../../vector/batch.js";
import { project, type RelationMessage } from "./messages.js";

/** Spark's defaults for `spark.sql.session.localRelationCacheThreshold` and `localRelationChunkSizeBytes`. */
const MAX_INLINE_BYTES = 2 ** 20;
const MAX_CHUNK_BYTES = 2 ** 24;
const MAX_CHUNK_ROWS = 100_000;

/** Bytes that the server must hold before it gets the plan, under their SHA-256. */
export type Uploads = Map<string, Uint8Array>;

function chunksOf(schema: StructType, batch: Batch): Uint8Array[] {
  const bytes = batch.length > MAX_CHUNK_ROWS ? undefined : encodeArrow(schema, [batch], "UTC");
  if (bytes !== undefined && (bytes.length <= MAX_CHUNK_BYTES || batch.length === 1)) return [bytes];
  const half = batch.length >> 1;
  return [...chunksOf(schema, batch.slice(0, half)), ...chunksOf(schema, batch.slice(half, batch.length))];
}

export function localRowsMessage(schema: StructType, batches: readonly Batch[], uploads: Uploads): RelationMessage {
  const rowCount = batches.reduce((count, batch) => count + batch.length, 0);
  if (schema.fields.length === 0) {
    return project({ relType: { case: "range", value: { end: BigInt(rowCount), step: 1n, numPartitions: 1 } } }, []);
  }
  const data = rowCount > MAX_CHUNK_ROWS ? undefined : encodeArrow(schema, batches, "UTC");
  if (data !== undefined && data.length <= MAX_INLINE_BYTES) {
    return { relType: { case: "localRelation", value: { data, schema: schema.json() } } };
  }
  const upload = (bytes: Uint8Array): string => {
    const hash = createHash("sha256").update(bytes).digest("hex");
    uploads.set(hash, bytes);
    return hash;
  };
  const dataHashes = batches.flatMap((batch) => chunksOf(schema, batch)).map(upload);
  return {
    relType: {
      case: "chunkedCachedLocalRelation",
      value: { dataHashes, schemaHash: upload(utf8Bytes(schema.json())) },
    },
  };
}
