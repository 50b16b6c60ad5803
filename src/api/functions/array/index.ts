export * from "./build.js";
export * from "./lookup.js";
export * from "./order.js";
export * from "./sets.js";
