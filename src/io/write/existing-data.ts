// What stands at the path of a write before it starts.
import { MullionError } from "../../errors/mullion-error.js";
import { asidePath, baseName, type FileSystem, joinPath, nameBeforeAside } from "../files/file-system.js";

/** What Spark, Hive and Mullion name the files in a folder of data. */
const PART = /^(part-\d|\d{6}_\d)/;
const BY_PRODUCT =
  /^(_SUCCESS|_(common_)?metadata|_(started|committed)_\d+|_temporary|\.DS_Store|\..*\.crc|\.mullion-.*\.tmp|\..*=.*\.replaced)$/;
const DATA_EXTENSION = /\.(csv|tsv|txt|dat|json|jsonl|parquet)(\.gz)?$/i;

function foreignEntry(fileSystem: FileSystem, folder: string, ownsForeignFiles: boolean): string | undefined {
  for (const name of fileSystem.list(folder).filter((entry) => !BY_PRODUCT.test(entry))) {
    const path = joinPath(folder, name);
    if (fileSystem.status(path)?.isFolder === true) {
      const isPartition = name.includes("=") && fileSystem.realPath(path) === path;
      const inner = isPartition ? foreignEntry(fileSystem, path, ownsForeignFiles) : path;
      if (inner !== undefined) return inner;
    } else if (!PART.test(name) && !(ownsForeignFiles && DATA_EXTENSION.test(name))) {
      return path;
    }
  }
  return undefined;
}

/** Throws if replacing `target` would remove anything but data, as a mistyped path would. */
export function checkOnlyData(fileSystem: FileSystem, target: string, ownsForeignFiles: boolean): void {
  const status = fileSystem.status(target);
  if (status === undefined || (!status.isFolder && DATA_EXTENSION.test(baseName(target)))) return;
  const foreign = status.isFolder ? foreignEntry(fileSystem, target, ownsForeignFiles) : target;
  if (foreign === undefined) return;
  throw new MullionError(
    "UNSUPPORTED_OVERWRITE",
    `Overwriting ${target} would remove ${foreign}, which is none of its data. Move that away, or choose another path.`,
  );
}

function partitionNames(fileSystem: FileSystem, folder: string): string[] {
  const names = fileSystem.list(folder).map((name) => nameBeforeAside(name) ?? name);
  return [...new Set(names)].filter((name) => /^[^.].*=/s.test(name));
}

/** Puts back what a crash in the middle of an overwrite left aside, at `path` or in a partition below it. */
export function restoreAside(fileSystem: FileSystem, path: string): void {
  const aside = asidePath(path);
  if (fileSystem.status(path) === undefined && fileSystem.status(aside) !== undefined) fileSystem.rename(aside, path);
  if (fileSystem.status(path)?.isFolder !== true || fileSystem.realPath(path) !== path) return;
  for (const name of partitionNames(fileSystem, path)) restoreAside(fileSystem, joinPath(path, name));
}

/** The partition folders under `root` with these names, level by level; undefined stands for any name. */
export function partitionFolders(
  fileSystem: FileSystem,
  root: string,
  names: readonly (string | undefined)[],
): string[] {
  const childrenOf = (folder: string, name: string | undefined): string[] =>
    (name === undefined ? partitionNames(fileSystem, folder) : [name])
      .map((entry) => joinPath(folder, entry))
      .filter((path) => fileSystem.status(path)?.isFolder === true);
  return names.reduce((folders, name) => folders.flatMap((folder) => childrenOf(folder, name)), [root]);
}
