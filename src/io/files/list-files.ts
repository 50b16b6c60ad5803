// Finds the files that paths, globs and folders stand for.
import type { FormatOptions } from "../../builtins/text-format/format-options.js";
import { MullionError } from "../../errors/mullion-error.js";
import { parseTimestamp } from "../../types/datetime/text.js";
import {
  absolutePath,
  asidePath,
  baseName,
  type FileSession,
  type FileStatus,
  type FileSystem,
  fileSystemOf,
  joinPath,
  nameBeforeAside,
  reading,
} from "./file-system.js";
import { globPattern, isGlob } from "./glob.js";
import { diskFile, type InputFile } from "./input-file.js";
import { parsePartitionFolder } from "./partition-folder.js";

/** Leaves out such names as `_SUCCESS` and `.part-0.crc`. */
function visibleNames(fileSystem: FileSystem, folder: string): string[] {
  const names = new Set(fileSystem.list(folder).map((name) => nameBeforeAside(name) ?? name));
  return [...names].filter((name) => !name.startsWith(".") && (!name.startsWith("_") || name.includes("="))).sort();
}

/** After a crash in the middle of an overwrite, the old data stands aside, and is read from there. */
function locate(fileSystem: FileSystem, path: string): { path: string; status: FileStatus } | undefined {
  for (const candidate of [path, asidePath(path)]) {
    const status = fileSystem.status(candidate);
    if (status !== undefined) return { path: candidate, status };
  }
  return undefined;
}

/** A name that exists is taken as it is, even if it looks like a glob. */
function expandGlob(fileSystem: FileSystem, glob: string): string[] {
  if (locate(fileSystem, glob) !== undefined) return [glob];
  const [root, ...parts] = glob.split("/");
  let paths = [`${root}/`];
  for (const part of parts) {
    paths = paths.flatMap((folder) => {
      const plain = joinPath(folder, part);
      if (fileSystem.status(plain) !== undefined) return [plain];
      if (!isGlob(part) || fileSystem.status(folder)?.isFolder !== true) return [];
      const pattern = globPattern(part);
      return visibleNames(fileSystem, folder)
        .filter((name) => pattern.test(name))
        .map((name) => joinPath(folder, name));
    });
  }
  return paths;
}

function fileFilter(session: FileSession, options: FormatOptions): (name: string, status: FileStatus) => boolean {
  const millisOf = (option: string): number | undefined => {
    const text = options.text(option);
    if (text === undefined) return undefined;
    const micros = parseTimestamp(text, options.text("timeZone") ?? session.settings.timeZone);
    if (micros === undefined) throw options.invalid(option, "a time such as 2024-06-01T13:00:00");
    return Number(micros) / 1000;
  };
  const [after = -Infinity, before = Infinity] = [millisOf("modifiedAfter"), millisOf("modifiedBefore")];
  const pattern = globPattern(options.text("pathGlobFilter") ?? "*");
  return (name, { modified }) => pattern.test(name) && modified > after && modified < before;
}

/** The partition folders between the option `basePath` and a path below it. */
function partitionAbove(session: FileSession, options: FormatOptions, path: string): InputFile["partition"] {
  const given = options.text("basePath");
  if (given === undefined) return [];
  const base = joinPath(absolutePath(session, given), "");
  if (!`${path}/`.startsWith(base)) throw options.invalid("basePath", `a folder above ${path}`);
  return path.slice(base.length).split("/").flatMap(parsePartitionFolder);
}

/** The data files under an absolute path or glob, in order. Unless `mayBeMissing`, it must lead somewhere. */
export function listFiles(
  session: FileSession,
  glob: string,
  options: FormatOptions,
  mayBeMissing: boolean,
): InputFile[] {
  const fileSystem = fileSystemOf(session);
  const isWanted = fileFilter(session, options);
  const isRecursive = options.flag("recursiveFileLookup");
  const files: InputFile[] = [];

  const visit = (named: string, partition: InputFile["partition"], above: readonly string[]): void => {
    const found = locate(fileSystem, named);
    // A link may lead back to a folder above it.
    if (found === undefined || above.includes(found.status.identity)) return;
    const { path, status } = found;
    if (!status.isFolder) {
      if (isWanted(baseName(path), status)) files.push(diskFile(session, path, status, partition));
      return;
    }
    const keys = above.length === 0 || isRecursive ? [] : parsePartitionFolder(baseName(named));
    if (above.length > 0 && !isRecursive && keys.length === 0) return;
    for (const name of visibleNames(fileSystem, path))
      visit(joinPath(path, name), [...partition, ...keys], [...above, status.identity]);
  };

  reading(glob, () => {
    const roots = expandGlob(fileSystem, glob);
    if (roots.length === 0 && !mayBeMissing)
      throw new MullionError("PATH_NOT_FOUND", `There is nothing at the path ${glob}.`);
    for (const root of roots) visit(root, partitionAbove(session, options, root), []);
  });
  return files;
}
