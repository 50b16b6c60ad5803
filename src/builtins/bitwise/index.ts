export { bitFunctions as bitwiseFunctions } from "./bits.js";
