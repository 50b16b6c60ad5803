export * from "./api/functions/index.js";
export * as functions from "./api/functions/index.js";
export { MullionError } from "./errors/mullion-error.js";
