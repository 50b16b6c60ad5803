import type { Environment } from "../analyzer/environment.js";
import { builtinNames } from "../builtins/registry.js";
import { isFileFormat, storageOf } from "../io/storage.js";
import { scan } from "../plan/leaves.js";
import type { AnalyzedRelation } from "../plan/relation.js";
import type { UserFunction } from "../plan/term.js";
import { Settings } from "../settings/settings.js";
import { entryAt, fullNameOf, type Namespace, SessionCatalog, type Slot } from "./catalog/session-catalog.js";
import { TableCache } from "./catalog/table-cache.js";
import { View } from "./catalog/view.js";
import { parseTableName } from "./parse.js";

/** All that a session remembers between queries. */
export class SessionState implements Environment {
  readonly catalog: SessionCatalog = new SessionCatalog(this);
  readonly cache = new TableCache(this.catalog);
  private readonly userFunctions = new Map<string, UserFunction>();

  settings: Settings;

  constructor(readonly initialSettings = Settings.defaults) {
    this.settings = initialSettings;
  }

  /** `searched` is where to look for a bare name, if not among the temporary views and in the current database. */
  findTable(name: readonly string[], searched?: readonly Namespace[]): AnalyzedRelation | undefined {
    const found = this.catalog.find(name, searched);
    if (found !== undefined) return { ...this.cache.relationOf(found.entry), fullName: fullNameOf(found) };
    const format = name[0].toLowerCase();
    if (name.length !== 2 || !isFileFormat(format)) return undefined;
    const source = storageOf(this).tableSource(this, {
      format,
      location: name[1],
      options: new Map(),
      partitionBy: [],
    });
    return { kind: "analyzed", plan: scan(source) };
  }

  findUserFunction(name: string): UserFunction | undefined {
    return this.userFunctions.get(name.toLowerCase());
  }

  registerFunction(name: string, userFunction: UserFunction): void {
    this.userFunctions.set(name.toLowerCase(), userFunction);
  }

  /** Tells whether there was such a function. */
  dropFunction(name: string): boolean {
    return this.userFunctions.delete(name.toLowerCase());
  }

  /** Sorted. */
  functionNames(scope: "all" | "user" | "system" = "all"): string[] {
    const names = [
      ...(scope === "user" ? [] : builtinNames()),
      ...(scope === "system" ? [] : this.userFunctions.keys()),
    ];
    return [...new Set(names)].sort();
  }

  /** Makes a temporary view of a DataFrame. */
  createView(name: string, relation: AnalyzedRelation, options: { replace?: boolean; global?: boolean } = {}): void {
    const slot = this.catalog.temporarySlot(parseTableName(name), options.global === true);
    this.defineView(slot, () => relation, { replace: options.replace === true });
  }

  /** Runs `define` once now, so that a faulty view is refused and leaves the old one in place. */
  defineView(slot: Slot, define: () => AnalyzedRelation, options: { replace: boolean; comment?: string }): View {
    const { catalog } = this;
    if (!options.replace) catalog.checkVacant(slot);
    const view = new View(slot.key, define, () => catalog.revision, options.comment);
    const replaced = entryAt(slot);
    // Views on the old one must be read anew, for a cycle through them to show.
    if (replaced !== undefined) catalog.revision++;
    if (replaced?.kind === "view") replaced.whileDefining(define);
    else view.relation();
    catalog.put(slot, view);
    return view;
  }
}
