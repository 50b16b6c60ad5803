// The one way to files by path. Only a runtime that has files installs it, so a browser's bundle holds no writer.
import { type FileSession, fileSystemOf } from "./files/file-system.js";
import type { pathStorage } from "./path-storage.js";

type Storage = typeof pathStorage;

const FILE_FORMATS = ["csv", "json", "text", "hive", "parquet"];

let installed: Storage;

export function installStorage(storage: Storage): void {
  installed = storage;
}

/** Throws if the session or the runtime has no access to files. */
export function storageOf(session: FileSession): Storage {
  fileSystemOf(session);
  return installed;
}

export function isFileFormat(name: string): boolean {
  return FILE_FORMATS.includes(name.toLowerCase());
}
