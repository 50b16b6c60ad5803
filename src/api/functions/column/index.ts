export * from "./out-of-scope.js";
export * from "./references.js";
export * from "./sort-keys.js";
export * from "./sql-names.js";
export * from "./udf.js";
