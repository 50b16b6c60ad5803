export * from "./characters.js";
export * from "./encodings.js";
export * from "./formatting.js";
export * from "./padding.js";
export * from "./search.js";
export * from "./slices.js";
