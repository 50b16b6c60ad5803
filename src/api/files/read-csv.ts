import { FormatOptions } from "../../builtins/text-format/format-options.js";
import { fileSource } from "../../io/file-source.js";
import type { FileSession } from "../../io/files/file-system.js";
import { formatNamed } from "../../io/formats.js";
import type { DataSource } from "../../plan/data-source.js";
import { checkOptions } from "../arguments.js";
import { checkInputs, isGiven, optionText } from "./arguments.js";

/**
 * What `readCsv` is told, in place of working it out.
 *
 * @group Files
 */
export interface ReadCsvOptions {
  /** What stands between cells. */
  readonly sep?: string;
  /** Whether the first row names the columns. */
  readonly header?: boolean;
}

export function csvSource(session: FileSession, source: unknown, given: unknown): DataSource {
  const entries = Object.entries(checkOptions("readCsv", ["sep", "header"], given)).filter(isGiven);
  const options = new FormatOptions(entries.map((entry) => [entry[0], optionText(entry)]));
  return fileSource(session, {
    format: formatNamed("csv"),
    inputs: checkInputs("readCsv", source),
    options: options.over({ header: "true", inferSchema: "true", multiLine: "true", escape: '"' }),
  });
}
