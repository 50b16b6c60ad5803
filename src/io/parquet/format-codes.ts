// The numbers by which the Parquet format names things.

export const MAGIC = "PAR1";
export const Physical = {
  boolean: 0,
  int32: 1,
  int64: 2,
  int96: 3,
  float: 4,
  double: 5,
  bytes: 6,
  fixedBytes: 7,
} as const;
export const Repetition = { required: 0, optional: 1, repeated: 2 } as const;
export const PageType = { data: 0, dictionary: 2, dataV2: 3 } as const;
export const Codec = { none: 0, snappy: 1, gzip: 2, brotli: 4, lz4: 5, zstd: 6, lz4Raw: 7 } as const;

export const Encoding = {
  plain: 0,
  plainDictionary: 2,
  runs: 3,
  bitPacked: 4,
  delta: 5,
  deltaLengths: 6,
  deltaBytes: 7,
  dictionary: 8,
  byteStreamSplit: 9,
  alp: 10,
} as const;

/** The older kind of annotation. Eight integer types follow `uint8`: four unsigned widths, then four signed. */
export const Converted = {
  string: 0,
  map: 1,
  mapKeyValue: 2,
  list: 3,
  enum: 4,
  decimal: 5,
  date: 6,
  timeMillis: 7,
  timestampMillis: 9,
  timestampMicros: 10,
  uint8: 11,
  int8: 15,
  int16: 16,
  int64: 18,
  json: 19,
  interval: 21,
} as const;

/** The fields of the union that is the newer kind of annotation. */
export const Logical = {
  string: 1,
  map: 2,
  list: 3,
  enum: 4,
  decimal: 5,
  date: 6,
  time: 7,
  timestamp: 8,
  integer: 10,
  null: 11,
  json: 12,
  uuid: 14,
  float16: 15,
  variant: 16,
} as const;

export const SPARK_SCHEMA_KEY = "org.apache.spark.sql.parquet.row.metadata";
