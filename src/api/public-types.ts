// The types that users may name. The rest of api/typing only serves signatures.
export type { ClusterFrame, ClusterOptions, ClusterTarget, ClusterWriter } from "./cluster.js";
export type { ColumnOrLiteral, ColumnOrName, Decimal, LiteralValue } from "./column-types.js";
export type { SampleOptions, SortOptions } from "./frame/rows.js";
export type { DropOptions } from "./na-functions.js";
export type { CollectOptions, ShowOptions, ToColumnsOptions, ValueOptions } from "./output/options.js";
export type { RuntimeConfig } from "./runtime-config.js";
export type { SessionBuilder } from "./session-builder.js";
export type { UDFRegistration, UserDefinedFunction } from "./user-function.js";
