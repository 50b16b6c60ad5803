export * from "./collections.js";
export * from "./counts.js";
export * from "./percentiles.js";
export * from "./picks.js";
export * from "./regression.js";
export * from "./spread.js";
export * from "./totals.js";
