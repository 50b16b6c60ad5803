export * from "./extraction.js";
export * from "./matching.js";
