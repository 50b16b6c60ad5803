export * from "./over.js";
export * from "./ranking.js";
export * from "./value.js";
