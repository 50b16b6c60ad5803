export * from "./arithmetic.js";
export * from "./powers.js";
export * from "./radix.js";
export * from "./rounding.js";
export * from "./trigonometry.js";
