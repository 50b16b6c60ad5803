// Spark's functions that Mullion leaves out. The types leave them out too; calling one says so by name.
import { refusals } from "../../out-of-scope.js";

function describeFunction(name: string): string {
  const sqlName = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return `The function ${sqlName === name ? name : `${name} (${sqlName})`}`;
}

/** @internal */
// prettier-ignore
export const {
  aesDecrypt, aes_decrypt, aesEncrypt, aes_encrypt, arrowUdf, arrow_udf, arrowUdtf, arrow_udtf, bitmapAndAgg,
  bitmap_and_agg, bitmapBitPosition, bitmap_bit_position, bitmapBucketNumber, bitmap_bucket_number, bitmapConstructAgg,
  bitmap_construct_agg, bitmapCount, bitmap_count, bitmapOrAgg, bitmap_or_agg, collate, collation, countMinSketch,
  count_min_sketch, currentCatalog, current_catalog, currentDatabase, current_database, currentPath, current_path,
  currentSchema, current_schema, currentTime, current_time, currentUser, current_user, fromXml, from_xml,
  histogramNumeric, histogram_numeric, hllSketchAgg, hll_sketch_agg, hllSketchEstimate, hll_sketch_estimate, hllUnion,
  hll_union, hllUnionAgg, hll_union_agg, hmac, inputFileBlockLength, input_file_block_length, inputFileBlockStart,
  input_file_block_start, inputFileName, input_file_name, isValidUtf8, is_valid_utf8, isValidVariant, is_valid_variant,
  isVariantNull, is_variant_null, javaMethod, java_method, kllMergeAggBigint, kll_merge_agg_bigint, kllMergeAggDouble,
  kll_merge_agg_double, kllMergeAggFloat, kll_merge_agg_float, kllSketchAggBigint, kll_sketch_agg_bigint,
  kllSketchAggDouble, kll_sketch_agg_double, kllSketchAggFloat, kll_sketch_agg_float, kllSketchGetNBigint,
  kll_sketch_get_n_bigint, kllSketchGetNDouble, kll_sketch_get_n_double, kllSketchGetNFloat, kll_sketch_get_n_float,
  kllSketchGetQuantileBigint, kll_sketch_get_quantile_bigint, kllSketchGetQuantileDouble,
  kll_sketch_get_quantile_double, kllSketchGetQuantileFloat, kll_sketch_get_quantile_float, kllSketchGetRankBigint,
  kll_sketch_get_rank_bigint, kllSketchGetRankDouble, kll_sketch_get_rank_double, kllSketchGetRankFloat,
  kll_sketch_get_rank_float, kllSketchMergeBigint, kll_sketch_merge_bigint, kllSketchMergeDouble,
  kll_sketch_merge_double, kllSketchMergeFloat, kll_sketch_merge_float, kllSketchToStringBigint,
  kll_sketch_to_string_bigint, kllSketchToStringDouble, kll_sketch_to_string_double, kllSketchToStringFloat,
  kll_sketch_to_string_float, makeTime, make_time, makeValidUtf8, make_valid_utf8, pandasUdf, pandas_udf, parseJson,
  parse_json, randstr, reflect, schemaOfVariant, schema_of_variant, schemaOfVariantAgg, schema_of_variant_agg,
  schemaOfXml, schema_of_xml, sentences, sessionUser, session_user, sessionWindow, session_window, stAsbinary,
  st_asbinary, stGeogfromwkb, st_geogfromwkb, stGeomfromwkb, st_geomfromwkb, stSetsrid, st_setsrid, stSrid, st_srid,
  thetaDifference, theta_difference, thetaIntersection, theta_intersection, thetaIntersectionAgg,
  theta_intersection_agg, thetaSketchAgg, theta_sketch_agg, thetaSketchEstimate, theta_sketch_estimate, thetaUnion,
  theta_union, thetaUnionAgg, theta_union_agg, timeDiff, time_diff, timeFromMicros, time_from_micros, timeFromMillis,
  time_from_millis, timeFromSeconds, time_from_seconds, timeToMicros, time_to_micros, timeToMillis, time_to_millis,
  timeToSeconds, time_to_seconds, timeTrunc, time_trunc, timestampNanos, timestamp_nanos, toChar, to_char, toNumber,
  to_number, toTime, to_time, toVarchar, to_varchar, toVariantObject, to_variant_object, toXml, to_xml, tryAesDecrypt,
  try_aes_decrypt, tryParseJson, try_parse_json, tryReflect, try_reflect, tryToNumber, try_to_number, tryToTime,
  try_to_time, tryValidateUtf8, try_validate_utf8, tryVariantArrayAppend, try_variant_array_append, tryVariantGet,
  try_variant_get, tryVariantInsert, try_variant_insert, tryVariantSet, try_variant_set, tupleDifferenceDouble,
  tuple_difference_double, tupleDifferenceInteger, tuple_difference_integer, tupleDifferenceThetaDouble,
  tuple_difference_theta_double, tupleDifferenceThetaInteger, tuple_difference_theta_integer,
  tupleIntersectionAggDouble, tuple_intersection_agg_double, tupleIntersectionAggInteger,
  tuple_intersection_agg_integer, tupleIntersectionDouble, tuple_intersection_double, tupleIntersectionInteger,
  tuple_intersection_integer, tupleIntersectionThetaDouble, tuple_intersection_theta_double,
  tupleIntersectionThetaInteger, tuple_intersection_theta_integer, tupleSketchAggDouble, tuple_sketch_agg_double,
  tupleSketchAggInteger, tuple_sketch_agg_integer, tupleSketchEstimateDouble, tuple_sketch_estimate_double,
  tupleSketchEstimateInteger, tuple_sketch_estimate_integer, tupleSketchSummaryDouble, tuple_sketch_summary_double,
  tupleSketchSummaryInteger, tuple_sketch_summary_integer, tupleSketchThetaDouble, tuple_sketch_theta_double,
  tupleSketchThetaInteger, tuple_sketch_theta_integer, tupleUnionAggDouble, tuple_union_agg_double,
  tupleUnionAggInteger, tuple_union_agg_integer, tupleUnionDouble, tuple_union_double, tupleUnionInteger,
  tuple_union_integer, tupleUnionThetaDouble, tuple_union_theta_double, tupleUnionThetaInteger,
  tuple_union_theta_integer, udtf, unixNanos, unix_nanos, unwrapUdt, unwrap_udt, user, validateUtf8, validate_utf8,
  variantArrayAppend, variant_array_append, variantDelete, variant_delete, variantGet, variant_get, variantInsert,
  variant_insert, variantSet, variant_set, variantStripNulls, variant_strip_nulls, vectorAvg, vector_avg,
  vectorCosineSimilarity, vector_cosine_similarity, vectorInnerProduct, vector_inner_product, vectorL2Distance,
  vector_l2_distance, vectorNorm, vector_norm, vectorNormalize, vector_normalize, vectorSum, vector_sum, version, xpath,
  xpathBoolean, xpath_boolean, xpathDouble, xpath_double, xpathFloat, xpath_float, xpathInt, xpath_int, xpathLong,
  xpath_long, xpathNumber, xpath_number, xpathShort, xpath_short, xpathString, xpath_string,
} = refusals(describeFunction);
