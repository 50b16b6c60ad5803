import type { Progress } from "../progress.js";
import { baseName, type FileSession, type FileStatus, fileSystemOf } from "./file-system.js";

export interface InputFile {
  /** Its path, or a few words for bytes in memory. */
  readonly name: string;
  readonly size: number;
  /** Differs between files, and whenever the content of one may. */
  readonly version: string;
  /** The `key=value` folders between the path that was asked for and the file. */
  readonly partition: readonly (readonly [key: string, value: string | null])[];
  /** Gives just these bytes, which nothing may write to, or throws. */
  read(position: number, length: number): Uint8Array;
}

function checkRange(position: number, length: number, size: number): void {
  if (!(position >= 0 && length >= 0 && position + length <= size)) throw new Error("It is cut short or damaged.");
}

let bytesFileCount = 0;

export function bytesFile(bytes: Uint8Array): InputFile {
  const read = (position: number, length: number): Uint8Array => {
    checkRange(position, length, bytes.length);
    return bytes.subarray(position, position + length);
  };
  return { name: "the given bytes", size: bytes.length, version: String(bytesFileCount++), partition: [], read };
}

export function diskFile(
  session: FileSession,
  path: string,
  status: FileStatus,
  partition: InputFile["partition"],
): InputFile {
  const { size, identity, modified } = status;
  const read = (position: number, length: number): Uint8Array => {
    const fileSystem = fileSystemOf(session);
    checkRange(position, length, size);
    const bytes = fileSystem.read(path, position, length);
    if (bytes.length < length || fileSystem.status(path)?.identity !== identity) {
      throw new Error("It changed while it was read. Run the query again.");
    }
    return bytes;
  };
  return { name: path, size, version: [path, identity, size, modified].join(), partition, read };
}

/** The same files, which now tell `progress` how far they have been read. */
export function reportingFiles(files: readonly InputFile[], verb: string, progress: Progress): InputFile[] {
  const total = files.reduce((sum, file) => sum + file.size, 0);
  let before = 0;
  return files.map((file) => {
    const start = before;
    before += file.size;
    const read = (position: number, length: number): Uint8Array => {
      progress.report(() => `${verb} ${baseName(file.name)}: ${Math.floor((100 * (start + position)) / total)}%`);
      return file.read(position, length);
    };
    return { ...file, read };
  });
}
