export * from "./digests.js";
export * from "./rows.js";
