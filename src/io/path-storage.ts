import type { FileSession } from "./files/file-system.js";
import { formatNamed } from "./formats.js";
import { plainCsvFormat } from "./sniff/plain-csv-format.js";
import { tableSource, writeTable } from "./tables.js";
import { type FileWrite, type FolderWrite, writeFolder, writeOneFile } from "./write/write-files.js";

type ByFormatName<Write> = Omit<Write, "format"> & { readonly format: string };

/** What reads and writes by path. Formats go by name, so that callers need not load them. */
export const pathStorage = {
  tableSource,
  writeTable,

  /** In Spark's layout and dialect. */
  writeFolder(session: FileSession, write: ByFormatName<FolderWrite>): void {
    writeFolder(session, { ...write, format: formatNamed(write.format) });
  },

  /** One file, for any program to read. */
  writePlainFile(session: FileSession, write: ByFormatName<FileWrite>): void {
    writeOneFile(session, { ...write, format: write.format === "csv" ? plainCsvFormat : formatNamed(write.format) });
  },
};
