// What stands at the path of a write before it starts.
import { MullionError } from "../../errors/mullion-error.js";
import { asidePath, type FileSystem, joinPath, nameBeforeAside } from "../files/file-system.js";

/** What Spark, Hive and Mullion name the files in a folder of data. */
const PART = /^(part-\d|\d{6}_\d)/;
const BY_PRODUCT =
  /^(_SUCCESS|_(common_)?metadata|_(started|committed)_\d+|_temporary|\.DS_Store|\..*\.crc|\.mullion-.*\.tmp|\..*=.*\.replaced)$/;
/** How the names end of the files that each format reads. */
const EXTENSIONS: Partial<Record<string, string>> = {
  csv: "csv|tsv",
  json: "json|jsonl",
  parquet: "parquet",
  text: "txt",
  hive: "txt|dat|csv|tsv",
};

function isNamedAs(format: string, name: string): boolean {
  return new RegExp(`\\.(${EXTENSIONS[format] ?? format})(\\.gz)?$`, "i").test(name);
}

function foreignEntry(fileSystem: FileSystem, folder: string, isData: (name: string) => boolean): string | undefined {
  for (const name of fileSystem.list(folder).filter((entry) => !BY_PRODUCT.test(entry))) {
    const path = joinPath(folder, name);
    if (fileSystem.status(path)?.isFolder === true) {
      const isPartition = name.includes("=") && fileSystem.realPath(path) === path;
      const inner = isPartition ? foreignEntry(fileSystem, path, isData) : path;
      if (inner !== undefined) return inner;
    } else if (!isData(name)) {
      return path;
    }
  }
  return undefined;
}

/**
 * Throws if replacing `target` would remove anything but data, as a mistyped path would. A table owns the files of its
 * format that others put in its folder.
 */
export function checkOnlyData(fileSystem: FileSystem, target: string, format: string, isTable: boolean): void {
  const status = fileSystem.status(target);
  if (status === undefined || (!status.isFolder && isNamedAs(format, target))) return;
  const isData = (name: string): boolean => PART.test(name) || (isTable && isNamedAs(format, name));
  const foreign = status.isFolder ? foreignEntry(fileSystem, target, isData) : target;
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

/**
 * Deals with what a crash in the middle of an overwrite left aside, at `path` or in a partition below it: puts it back,
 * unless the new data took its place.
 */
export function restoreAside(fileSystem: FileSystem, path: string): void {
  const aside = asidePath(path);
  if (fileSystem.status(aside) !== undefined) {
    if (fileSystem.status(path) === undefined) fileSystem.rename(aside, path);
    else fileSystem.remove(aside);
  }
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
