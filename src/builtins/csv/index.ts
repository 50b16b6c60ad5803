import type { Builtin } from "../definition.js";
import { fromCsv, schemaOfCsv, toCsv } from "./conversion.js";

export const csvFunctions: readonly Builtin[] = [fromCsv, toCsv, schemaOfCsv];
