import * as fs from "node:fs";
import { resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { FileStatus, FileSystem } from "../files/file-system.js";

function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** No descriptor outlives a call, so a query that stops half-way leaks none. */
function withFile<T>(path: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = fs.openSync(path, flags);
  try {
    return use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function statsOf(path: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOTDIR" || code === "ENAMETOOLONG") return undefined;
    throw error;
  }
}

function status(path: string): FileStatus | undefined {
  const stats = statsOf(path);
  if (stats === undefined) return undefined;
  if (!stats.isFile() && !stats.isDirectory()) throw new Error(`${path} is a device or a pipe, not a file.`);
  return {
    isFolder: stats.isDirectory(),
    size: Number(stats.size),
    modified: Number(stats.mtimeMs),
    identity: `${stats.dev}:${stats.ino}`,
  };
}

function read(path: string, position: number, length: number): Uint8Array {
  return withFile(path, "r", (descriptor) => {
    const bytes = new Uint8Array(length);
    let filled = 0;
    while (filled < length) {
      const count = fs.readSync(descriptor, bytes, filled, length - filled, position + filled);
      if (count === 0) break;
      filled += count;
    }
    return bytes.subarray(0, filled);
  });
}

export const nodeFileSystem: FileSystem = {
  absolute: (path) => withSlashes(resolve(path.startsWith("file:") ? fileURLToPath(path) : path)),
  realPath: (path) => (fs.existsSync(path) ? withSlashes(fs.realpathSync(path)) : path),
  status,
  list: (folder) => fs.readdirSync(folder),
  read,
  append(path, bytes, flush) {
    withFile(path, "a", (descriptor) => {
      fs.appendFileSync(descriptor, bytes);
      if (flush) fs.fsyncSync(descriptor);
    });
  },
  makeFolder: (path) => void fs.mkdirSync(path, { recursive: true }),
  copyPermissions: (from, to) => fs.chmodSync(to, fs.statSync(from).mode),
  rename: fs.renameSync,
  remove: (path) => fs.rmSync(path, { recursive: true, force: true }),
};
