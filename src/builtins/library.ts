import { csvFunctions } from "./csv/index.js";
import { datetimeFunctions } from "./datetime/index.js";
import { hashFunctions } from "./hash/index.js";
import { jsonFunctions } from "./json/index.js";
import { regexFunctions } from "./regex/index.js";
import { linkBuiltins } from "./registry.js";
import { stringFunctions } from "./string/index.js";
import { urlFunctions } from "./url/index.js";

const OPTIONAL_FAMILIES = [
  csvFunctions,
  datetimeFunctions,
  hashFunctions,
  jsonFunctions,
  regexFunctions,
  stringFunctions,
  urlFunctions,
];

/** Links the families that the registry does not start with. */
export function linkLibrary(): void {
  linkBuiltins(OPTIONAL_FAMILIES.flat(), { completing: true });
}
