const OUT_OF_SCOPE = [
  /\w*(sketch|theta|tuple)_\w+|\w+_sketch|hll_\w+|kll_\w+|approx_top_k\w*|histogram_numeric|bitmap_\w+/,
  /\w*variant\w*|(try_)?parse_json|\w*xml|xpath\w*|\w+_avro|\w+_protobuf|st_\w+|vector_\w+/,
  /\w*aes_\w+|hmac|(try_)?reflect|java_method|collat\w+|\w+_utf8|sentences|measure|sql_keywords|python_worker_logs/,
  /(try_)?to_number|to_char|to_varchar|session_window|\w+_nanos|randstr/,
  /time|current_time|localtime|make_time|(try_)?to_time|time_(diff|trunc|from_\w+|to_\w+)/,
  /current_(catalog|database|path|schema|user)|(session_)?user|version|input_file_\w+/,
  /pandas_udf|arrow_ud\w+|udtf|unwrap_udt/,
];

/** Longer than any name in Spark, and short enough for the patterns to be quick. */
const MAX_NAME_LENGTH = 64;

/** Whether this is the name of a function that Spark has and Mullion leaves out. */
export function isOutOfScope(name: string): boolean {
  return (
    name.length < MAX_NAME_LENGTH && OUT_OF_SCOPE.some(({ source }) => new RegExp(`^(${source})$`, "i").test(name))
  );
}
