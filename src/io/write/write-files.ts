// Writes rows as a folder of parts, as Spark does, or as one plain file.
import type { FormatOptions } from "../../builtins/text-format/format-options.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { StructType } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import type { Batch } from "../../vector/batch.js";
import { checkHeld, type FileEncoder, type FileFormat, type FileWriter } from "../file-format.js";
import { checkDistinctNames, sameName } from "../files/field-names.js";
import {
  absolutePath,
  baseName,
  type FileSession,
  type FileSystem,
  fileSystemOf,
  joinPath,
  parentOf,
} from "../files/file-system.js";
import { Progress } from "../progress.js";
import { checkOnlyData, partitionFolders, restoreAside } from "./existing-data.js";
import { Partitioning } from "./partitioning.js";
import type { SaveMode } from "./save-mode.js";
import { OutputFile, stagedIn, uniqueName, writing } from "./staged-write.js";

export interface FileWrite {
  readonly format: FileFormat;
  readonly path: string;
  readonly options: FormatOptions;
  readonly schema: StructType;
  /** Not iterated before all else has been checked. */
  readonly batches: Iterable<Batch>;
}

export interface FolderWrite extends FileWrite {
  readonly mode: SaveMode;
  readonly partitionBy: readonly string[];
  /** Limits an overwrite to the partitions that have these values. */
  readonly partition?: ReadonlyMap<string, Value>;
  readonly isTable?: boolean;
}

/** With many partitions open, this many rows in all may wait in memory. */
const MAX_WAITING_ROWS = 1 << 20;

function writerOf(session: FileSession, { format, options, schema }: FileWrite, dataSchema: StructType): FileWriter {
  checkDistinctNames(schema, session.settings);
  checkHeld(format, dataSchema);
  return format.writer(dataSchema, { options, settings: session.settings });
}

function drain({ batches, path }: FileWrite, take: (batch: Batch) => void): void {
  const progress = new Progress();
  const step = 1 << 16;
  let rows = 0;
  try {
    for (const batch of batches) {
      for (let start = 0; start < batch.length; start += step) {
        const part = batch.length <= step ? batch : batch.slice(start, start + step);
        take(part);
        rows += part.length;
        progress.report(() => `Writing ${baseName(path)}: ${rows.toLocaleString("en-US")} rows`);
      }
    }
  } finally {
    progress.end();
  }
}

/** Writes a part file for each partition under `stage`, and gives their paths from there. */
function writeParts(
  fileSystem: FileSystem,
  stage: string,
  write: FolderWrite,
  writer: FileWriter,
  partitioning: Partitioning,
): string[] {
  // The time in the name keeps appended parts in the order of their writing.
  const name = `part-00000-${Date.now().toString(16)}-${uniqueName()}-c000${writer.extension}`;
  const parts = new Map<string, { file: OutputFile; encoder: FileEncoder }>();
  const partIn = (folders: readonly string[]): FileEncoder => {
    const path = [...folders, name].join("/");
    let part = parts.get(path);
    if (part === undefined) {
      const file = new OutputFile(fileSystem, joinPath(stage, path));
      fileSystem.makeFolder(parentOf(file.path));
      // Where names ignore letter case, two values can lead to one folder.
      if (fileSystem.status(file.path) !== undefined)
        throw new Error(`The partition ${folders.join("/")} differs from another only in letter case.`);
      file.flush();
      parts.set(path, (part = { file, encoder: writer.start(file.write) }));
    }
    return part.encoder;
  };
  fileSystem.makeFolder(stage);
  if (partitioning.fields.length === 0) partIn([]);
  let waitingRows = 0;
  drain(write, (batch) => {
    for (const [folders, rows] of partitioning.split(batch)) partIn(folders).write(rows);
    if (parts.size === 1 || (waitingRows += batch.length) < MAX_WAITING_ROWS) return;
    waitingRows = 0;
    for (const { file, encoder } of parts.values()) {
      encoder.flush();
      file.flush();
    }
  });
  for (const { file, encoder } of parts.values()) {
    encoder.end();
    file.flush(true);
  }
  return [...parts.keys()];
}

/** Given the new parts, the folders that an overwrite of only some partitions replaces. Undefined if it replaces all. */
function replacedPartitions(
  session: FileSession,
  write: FolderWrite,
  partitioning: Partitioning,
  target: string,
): ((parts: readonly string[]) => string[]) | undefined {
  const { settings } = session;
  const fixed = partitioning.fields.map((field) => {
    const given = [...(write.partition ?? [])].find(([name]) => sameName(name, field.name, settings));
    return given && partitioning.folderName(field, given[1]);
  });
  const fallback =
    settings.get("spark.sql.sources.partitionOverwriteMode")?.toLowerCase() === "dynamic" ? "dynamic" : "static";
  if (
    fixed.includes(undefined) &&
    write.options.choice("partitionOverwriteMode", ["static", "dynamic"], fallback) === "dynamic"
  ) {
    return (parts) => parts.map((part) => parentOf(joinPath(target, part)));
  }
  return fixed.some(Boolean) ? () => partitionFolders(fileSystemOf(session), target, fixed) : undefined;
}

export function writeFolder(session: FileSession, write: FolderWrite): void {
  const fileSystem = fileSystemOf(session);
  const partitioning = new Partitioning(write.schema, write.partitionBy, session.settings);
  const writer = writerOf(session, write, partitioning.dataSchema);
  writing(session, write.path, () => {
    const target = fileSystem.realPath(absolutePath(session, write.path));
    restoreAside(fileSystem, target);
    const existing = fileSystem.status(target);
    const mode = existing === undefined ? "overwrite" : write.mode;
    if (mode === "ignore") return;
    if (mode === "error" || (mode === "append" && existing?.isFolder === false)) {
      throw new MullionError(
        "PATH_ALREADY_EXISTS",
        `${target} already exists. Choose another path, or the mode "overwrite".`,
      );
    }
    const checkReplaceable = (): void => {
      if (mode === "overwrite") checkOnlyData(fileSystem, target, write.format.name, write.isTable === true);
    };
    checkReplaceable();
    const replaced = mode === "append" ? (): string[] => [] : replacedPartitions(session, write, partitioning, target);
    const keepsFolder = existing?.isFolder === true && replaced !== undefined;
    stagedIn(fileSystem, keepsFolder ? target : parentOf(target), (stage, commit) => {
      const parts = writeParts(fileSystem, stage, write, writer, partitioning);
      // A long query leaves time for other files to arrive.
      checkReplaceable();
      fileSystem.append(joinPath(keepsFolder ? target : stage, "_SUCCESS"), new Uint8Array(), true);
      if (keepsFolder) {
        for (const folder of replaced(parts)) commit.setAside(folder);
        for (const part of parts) commit.addPart(part, target);
      } else {
        if (existing?.isFolder === true) fileSystem.copyPermissions(target, stage);
        commit.setAside(target);
        commit.move(stage, target);
      }
    });
  });
}

/** Replaces the file, if there is one, by a single rename. */
export function writeOneFile(session: FileSession, write: FileWrite): void {
  const fileSystem = fileSystemOf(session);
  const writer = writerOf(session, write, new Partitioning(write.schema, [], session.settings).dataSchema);
  writing(session, write.path, () => {
    const target = fileSystem.realPath(absolutePath(session, write.path));
    const existing = fileSystem.status(target);
    if (existing?.isFolder === true)
      throw new MullionError("PATH_ALREADY_EXISTS", `${target} is a folder. Name a file.`);
    stagedIn(fileSystem, parentOf(target), (stage) => {
      const file = new OutputFile(fileSystem, stage);
      file.flush();
      if (existing !== undefined) fileSystem.copyPermissions(target, stage);
      const encoder = writer.start(file.write);
      drain(write, (batch) => encoder.write(batch));
      encoder.end();
      file.flush(true);
      fileSystem.rename(stage, target);
    });
  });
}
