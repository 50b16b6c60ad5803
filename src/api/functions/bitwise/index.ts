export * from "./bits.js";
