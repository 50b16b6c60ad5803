import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { nameKey } from "../../settings/name-key.js";
import type { Settings } from "../../settings/settings.js";
import type { Table } from "./table.js";
import type { View } from "./view.js";

export type Entry = Table | View;

export const CATALOG_NAME = "spark_catalog";
const DEFAULT_DATABASE = "default";
const GLOBAL_DATABASE = "global_temp";

/** A database, or one of the two homes of temporary views. */
export interface Namespace {
  /** Empty for a session's temporary views. */
  readonly name: string;
  readonly isTemporary: boolean;
  readonly entries: Map<string, Entry>;
}

/** Where a name points, whether or not something is there. */
export interface Slot {
  readonly namespace: Namespace;
  readonly key: string;
}

export interface Located extends Slot {
  readonly entry: Entry;
}

function newNamespace(name: string, isTemporary: boolean): Namespace {
  return { name, isTemporary, entries: new Map() };
}

/** As in Spark, all sessions of a process see these. */
const GLOBAL_VIEWS = newNamespace(GLOBAL_DATABASE, true);

export function entryAt({ namespace, key }: Slot): Entry | undefined {
  return namespace.entries.get(key);
}

/** The name, after all that may stand before it in a query. */
export function fullNameOf({ namespace, key }: Slot): string[] {
  if (!namespace.isTemporary) return [CATALOG_NAME, namespace.name, key];
  return namespace.name === "" ? [key] : [namespace.name, key];
}

/** A session's databases, tables and views, by name. */
export class SessionCatalog {
  readonly temporaryViews = newNamespace("", true);
  current = newNamespace(DEFAULT_DATABASE, false);
  /** Rises whenever a name that meant something comes to mean something else. */
  revision = 0;
  private readonly databases = new Map([[DEFAULT_DATABASE, this.current]]);

  constructor(private readonly session: { readonly settings: Settings }) {}

  databaseNames(): string[] {
    return [...this.databases.keys()].sort();
  }

  findNamespace(name: readonly string[]): Namespace | undefined {
    const key = this.databaseKey(name);
    if (key === "session" || key === "system.session") return this.databases.get(key) ?? this.temporaryViews;
    return key === GLOBAL_DATABASE ? GLOBAL_VIEWS : this.databases.get(key);
  }

  database(name: readonly string[]): Namespace {
    const found = this.databases.get(this.databaseKey(name));
    if (found !== undefined) return found;
    const message = `There is no database ${name.join(".")}. There are: ${this.databaseNames().join(", ")}.`;
    throw new MullionError("SCHEMA_NOT_FOUND", message);
  }

  createDatabase(name: readonly string[]): void {
    const key = this.databaseKey(name);
    if (key.includes(".")) throw unsupported("A database in another catalog");
    if (this.databases.has(key) || key === GLOBAL_DATABASE) {
      throw new MullionError("SCHEMA_ALREADY_EXISTS", `The database ${key} exists. Add IF NOT EXISTS, or drop it.`);
    }
    this.databases.set(key, newNamespace(key, false));
  }

  dropDatabase(name: readonly string[], cascade: boolean): void {
    const database = this.database(name);
    if (database.name === DEFAULT_DATABASE) throw unsupported("Dropping the database default");
    if (database.entries.size > 0 && !cascade) {
      throw new MullionError(
        "SCHEMA_NOT_EMPTY",
        `The database ${database.name} holds tables. Add CASCADE to drop them.`,
      );
    }
    this.databases.delete(database.name);
    if (this.current === database) this.current = this.database([DEFAULT_DATABASE]);
    this.revision++;
  }

  slotIn(namespace: Namespace, name: string): Slot {
    return { namespace, key: nameKey(name, this.session.settings) };
  }

  /** Where a new table or lasting view of this name goes. */
  newSlot(name: readonly string[]): Slot {
    const database = name.length === 1 ? this.current : this.database(name.slice(0, -1));
    return this.slotIn(database, name[name.length - 1]);
  }

  /** Where a new temporary view of this name goes. */
  temporarySlot(name: readonly string[], isGlobal: boolean): Slot {
    if (name.length > 1 && this.findNamespace(name.slice(0, -1)) !== this.temporaryViews) {
      const message = `A temporary view is in no database. Put backticks around ${name.join(".")}, or drop the dots.`;
      throw new MullionError("INVALID_TEMP_OBJ_QUALIFIER", message);
    }
    return this.slotIn(isGlobal ? GLOBAL_VIEWS : this.temporaryViews, name[name.length - 1]);
  }

  /** What a name means. A bare name is looked for in each of `searched`. */
  find(
    name: readonly string[],
    searched: readonly Namespace[] = [this.temporaryViews, this.current],
  ): Located | undefined {
    for (const namespace of name.length === 1 ? searched : [this.findNamespace(name.slice(0, -1))]) {
      const slot = namespace && this.slotIn(namespace, name[name.length - 1]);
      const entry = slot && entryAt(slot);
      if (slot !== undefined && entry !== undefined) return { ...slot, entry };
    }
    return undefined;
  }

  lookUp(name: readonly string[]): Located {
    const found = this.find(name);
    if (found !== undefined) return found;
    const message = `There is no table or view ${name.join(".")}. SHOW TABLES lists those there are.`;
    throw new MullionError("TABLE_OR_VIEW_NOT_FOUND", message);
  }

  /** `action` names the statement that needs a table. */
  table(name: readonly string[], action: string): Table {
    const { entry } = this.lookUp(name);
    if (entry.kind === "table") return entry;
    throw new MullionError("EXPECT_TABLE_NOT_VIEW", `${action} needs a table, and ${name.join(".")} is a view.`);
  }

  checkVacant(slot: Slot): void {
    if (entryAt(slot) === undefined) return;
    const condition = slot.namespace.isTemporary ? "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS" : "TABLE_OR_VIEW_ALREADY_EXISTS";
    throw new MullionError(condition, `A table or view is named ${slot.key} already. Replace it, or drop it first.`);
  }

  put(slot: Slot, entry: Entry): void {
    if (entryAt(slot) !== undefined || this.find([slot.key]) !== undefined) this.revision++;
    slot.namespace.entries.set(slot.key, entry);
  }

  /** Tells whether there was something to remove. */
  remove(slot: Slot): boolean {
    this.revision++;
    return slot.namespace.entries.delete(slot.key);
  }

  /** A database's entries by name, then the temporary views. */
  list(database?: readonly string[]): Located[] {
    const named = database === undefined ? this.current : (this.findNamespace(database) ?? this.database(database));
    return [...new Set([named, this.temporaryViews])].flatMap((namespace) =>
      [...namespace.entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, entry]) => ({ namespace, key, entry })),
    );
  }

  private databaseKey(name: readonly string[]): string {
    const parts = name.map((part) => nameKey(part, this.session.settings));
    return (parts.length > 1 && parts[0] === CATALOG_NAME ? parts.slice(1) : parts).join(".");
  }
}
