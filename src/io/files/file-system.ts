import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { FILES_ENABLED } from "../../settings/known-settings.js";
import type { Settings } from "../../settings/settings.js";

export interface FileStatus {
  readonly isFolder: boolean;
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
  /** Changes when another file takes this one's name. */
  readonly identity: string;
}

/** All that Mullion asks of a file system. Paths are absolute, with `/` between their parts. */
export interface FileSystem {
  /** Takes any path or `file:` URL. */
  absolute(path: string): string;
  /** Follows links, if the path exists. */
  realPath(path: string): string;
  status(path: string): FileStatus | undefined;
  list(folder: string): string[];
  /** Gives fewer bytes only at the end of the file. */
  read(path: string, position: number, length: number): Uint8Array;
  /** Creates the file if need be. With `flush`, returns once all of the file is on the disk. */
  append(path: string, bytes: Uint8Array, flush: boolean): void;
  /** Creates the folders above it too. */
  makeFolder(path: string): void;
  copyPermissions(from: string, to: string): void;
  rename(from: string, to: string): void;
  /** Removes a file, or a folder with all in it, if it exists. */
  remove(path: string): void;
}

/** Whatever holds a session's current settings. */
export interface FileSession {
  readonly settings: Settings;
}

let installed: FileSystem | undefined;

export function installFileSystem(fileSystem: FileSystem | undefined): void {
  installed = fileSystem;
}

/** The one gate to the file system. */
export function fileSystemOf({ settings }: FileSession): FileSystem {
  if (!settings.isOn(FILES_ENABLED)) {
    throw new MullionError(
      "FILE_ACCESS_DISABLED",
      `This session has no access to files, because "${FILES_ENABLED}" is false.`,
    );
  }
  if (installed === undefined) {
    throw unsupported("Access to files by path, in this runtime,", "Pass the file's bytes as a Uint8Array.");
  }
  return installed;
}

export function absolutePath(session: FileSession, path: string): string {
  const fileSystem = fileSystemOf(session);
  if (path === "" || path.includes("\0")) throw new MullionError("INVALID_PATH", `${JSON.stringify(path)} is no path.`);
  if (/^(?!file:)[a-z][a-z\d+.-]+:\/\//i.test(path)) {
    throw unsupported(`The remote path ${path}`, "Use it on a cluster, or fetch it and pass its bytes.");
  }
  return reading(path, () => fileSystem.absolute(path));
}

export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function joinPath(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** Where old data stands for the moment between the two renames that replace it. */
export function asidePath(path: string): string {
  return joinPath(parentOf(path), `.${baseName(path)}.replaced`);
}

/** The name that an entry had before it was put aside; undefined for any other entry. */
export function nameBeforeAside(name: string): string | undefined {
  return /^\.(.+)\.replaced$/s.exec(name)?.[1];
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function readFailure(place: string, reason: string, cause?: unknown): MullionError {
  return new MullionError("FAILED_READ_FILE", `Cannot read ${place}. ${reason}`, { cause });
}

/** Whatever the system or a decoder throws at a damaged file, as an error that names the file. */
export function asReadFailure(name: string, error: unknown): MullionError {
  return error instanceof MullionError ? error : readFailure(name, reasonOf(error), error);
}

export function reading<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw asReadFailure(name, error);
  }
}
