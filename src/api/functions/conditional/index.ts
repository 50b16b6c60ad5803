export * from "./branches.js";
export * from "./missing-values.js";
