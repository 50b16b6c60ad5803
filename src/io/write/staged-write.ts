// Files are written under a hidden name, and take their real one only when all of them are whole.
import { withinLimits } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import { warn } from "../../errors/warn.js";
import { concatBytes } from "../binary/numbers.js";
import { asidePath, type FileSession, type FileSystem, joinPath, parentOf, reasonOf } from "../files/file-system.js";

const BUFFER_SIZE = 1 << 20;

export function uniqueName(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => word.toString(16).padStart(8, "0")).join("");
}

/** A new file, written in pieces of a fair size. */
export class OutputFile {
  private pending: Uint8Array[] = [];
  private pendingSize = 0;

  constructor(
    private readonly fileSystem: FileSystem,
    readonly path: string,
  ) {}

  readonly write = (bytes: Uint8Array): void => {
    this.pending.push(bytes);
    if ((this.pendingSize += bytes.length) >= BUFFER_SIZE) this.flush();
  };

  flush(toDisk = false): void {
    this.fileSystem.append(this.path, concatBytes(this.pending), toDisk);
    this.pending = [];
    this.pendingSize = 0;
  }
}

/** Renames that are all undone if one fails. */
export class Commit {
  private readonly done: [from: string, to: string][] = [];
  private readonly replaced: string[] = [];

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly stage: string,
  ) {}

  move(from: string, to: string): void {
    this.fileSystem.makeFolder(parentOf(to));
    this.fileSystem.rename(from, to);
    this.done.push([from, to]);
  }

  /** Moves a staged file to the same place under `target`: with its folder, in one step, if that is new. */
  addPart(part: string, target: string): void {
    const isFolderNew = this.fileSystem.status(parentOf(joinPath(target, part))) === undefined;
    const moved = isFolderNew ? parentOf(part) : part;
    this.move(joinPath(this.stage, moved), joinPath(target, moved));
  }

  /** Puts what is at `path` out of the way, to be removed once the write has succeeded. */
  setAside(path: string): void {
    if (this.fileSystem.status(path) === undefined) return;
    const aside = asidePath(path);
    this.fileSystem.remove(aside);
    this.move(path, aside);
    this.replaced.push(aside);
  }

  undo(): void {
    for (const [from, to] of this.done.reverse()) this.fileSystem.rename(to, from);
  }

  /** Old data is renamed before it is removed, so that a half-removed folder is never taken for it. */
  finish(): void {
    for (const path of this.replaced) {
      this.fileSystem.rename(path, this.stage);
      this.fileSystem.remove(this.stage);
    }
  }
}

/** Whatever the system throws while `path` is written, as an error that names it. */
export function writing({ settings }: FileSession, path: string, work: () => void): void {
  try {
    withinLimits(work, settings.limits);
  } catch (cause) {
    if (cause instanceof MullionError) throw cause;
    throw new MullionError("TASK_WRITE_FAILED", `Cannot write ${path}. ${reasonOf(cause)}`, { cause });
  }
}

/** A failure here must not pass for that of the write, which would then be repeated. */
function tidy(folder: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    warn(`A write left hidden files in ${folder}. ${reasonOf(error)}`);
  }
}

/** Gives `work` a hidden path in `folder` to write at, and clears up after it, whether it succeeds or not. */
export function stagedIn(fileSystem: FileSystem, folder: string, work: (stage: string, commit: Commit) => void): void {
  const stage = joinPath(folder, `.mullion-${uniqueName()}.tmp`);
  const commit = new Commit(fileSystem, stage);
  fileSystem.makeFolder(folder);
  try {
    work(stage, commit);
  } catch (error) {
    commit.undo();
    throw error;
  } finally {
    tidy(folder, () => fileSystem.remove(stage));
  }
  tidy(folder, () => commit.finish());
}
