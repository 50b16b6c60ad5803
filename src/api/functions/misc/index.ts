export * from "./checks.js";
export * from "./random.js";
