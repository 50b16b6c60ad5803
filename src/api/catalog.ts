import { namePattern } from "../sql/catalog/names.js";
import { CATALOG_NAME, type Located } from "../sql/catalog/session-catalog.js";
import { parseTableName } from "../sql/parse.js";
import type { SessionState } from "../sql/session-state.js";
import { checkString } from "./arguments.js";
import type { CatalogColumn, CatalogTable } from "./catalog-types.js";

export type { CatalogColumn, CatalogTable };

function toQualifiedName(name: string): string[] {
  return parseTableName(checkString("A name in the catalog", name));
}

function matcher(pattern: string | undefined): (name: string) => boolean {
  return namePattern(checkString("A pattern of names", pattern ?? "*"));
}

function describeTable({ namespace, key, entry }: Located): CatalogTable {
  let tableType: CatalogTable["tableType"] = "VIEW";
  if (entry.kind === "table") tableType = entry.definition.location === undefined ? "MANAGED" : "EXTERNAL";
  return {
    name: key,
    catalog: namespace.isTemporary ? null : CATALOG_NAME,
    namespace: namespace.name === "" ? [] : [namespace.name],
    description: entry.comment ?? null,
    tableType: namespace.isTemporary ? "TEMPORARY" : tableType,
    isTemporary: namespace.isTemporary,
  };
}

/**
 * A session's databases, tables, views and functions: `spark.catalog`. Names are written as in SQL. In a pattern,
 * `*` is any text and `|` parts alternatives.
 *
 * @example
 * ```ts
 * spark.range(3).createOrReplaceTempView("ids");
 * spark.catalog.tableExists("ids"); // => true
 * ```
 * @group Session
 */
export class Catalog {
  /** @internal */
  constructor(private readonly state: SessionState) {}

  /**
   * The tables and views of a database, the current one by default, then the temporary views.
   *
   * @example
   * ```ts
   * spark.sql("CREATE TABLE sales (amount INT)");
   * spark.catalog.listTables().map((table) => table.name); // => ["sales"]
   * ```
   */
  listTables(dbName?: string, pattern?: string): CatalogTable[] {
    const matches = matcher(pattern);
    const listed = this.state.catalog.list(dbName === undefined ? undefined : toQualifiedName(dbName));
    return listed.filter(({ key }) => matches(key)).map(describeTable);
  }

  /**
   * What is known of one table or view.
   *
   * @example
   * ```ts
   * spark.sql("CREATE TABLE sales (amount INT) COMMENT 'in cents'");
   * spark.catalog.getTable("sales").description; // => "in cents"
   * ```
   */
  getTable(tableName: string): CatalogTable {
    return describeTable(this.lookUp(tableName));
  }

  /**
   * Whether a table or a view has this name.
   *
   * @example
   * ```ts
   * spark.catalog.tableExists("sales"); // => false
   * ```
   */
  tableExists(tableName: string, dbName?: string): boolean {
    const database = dbName === undefined ? [] : toQualifiedName(dbName);
    return this.state.catalog.find([...database, ...toQualifiedName(tableName)]) !== undefined;
  }

  /**
   * The columns of a table or a view.
   *
   * @example
   * ```ts
   * spark.sql("CREATE TABLE sales (amount INT)");
   * spark.catalog.listColumns("sales").map((column) => column.dataType); // => ["int"]
   * ```
   */
  listColumns(tableName: string): CatalogColumn[] {
    const { entry } = this.lookUp(tableName);
    return entry.relation().plan.output.map(({ name, type, nullable, metadata }) => ({
      name,
      description: typeof metadata?.comment === "string" ? metadata.comment : null,
      dataType: type.simpleString(),
      nullable,
      isPartition: entry.kind === "table" && entry.definition.partitionBy.includes(name),
    }));
  }

  /**
   * Drops a temporary view, and tells whether there was one.
   *
   * @example
   * ```ts
   * spark.range(3).createTempView("ids");
   * spark.catalog.dropTempView("ids"); // => true
   * ```
   */
  dropTempView(viewName: string): boolean {
    return this.dropView(viewName, false);
  }

  /**
   * Drops a view of `global_temp`, which all sessions share, and tells whether there was one.
   *
   * @example
   * ```ts
   * spark.range(3).createGlobalTempView("ids");
   * spark.catalog.dropGlobalTempView("ids"); // => true
   * ```
   */
  dropGlobalTempView(viewName: string): boolean {
    return this.dropView(viewName, true);
  }

  /**
   * The databases, by name.
   *
   * @example
   * ```ts
   * spark.catalog.listDatabases(); // => [{ name: "default" }]
   * ```
   */
  listDatabases(pattern?: string): { name: string }[] {
    return this.state.catalog
      .databaseNames()
      .filter(matcher(pattern))
      .map((name) => ({ name }));
  }

  /**
   * Whether a database has this name.
   *
   * @example
   * ```ts
   * spark.catalog.databaseExists("default"); // => true
   * ```
   */
  databaseExists(dbName: string): boolean {
    return this.state.catalog.findNamespace(toQualifiedName(dbName))?.isTemporary === false;
  }

  /**
   * The database in which a name without one is looked for.
   *
   * @example
   * ```ts
   * spark.catalog.currentDatabase(); // => "default"
   * ```
   */
  currentDatabase(): string {
    return this.state.catalog.current.name;
  }

  /**
   * Makes a database the current one, as `USE` does.
   *
   * @example
   * ```ts
   * spark.sql("CREATE DATABASE shop");
   * spark.catalog.setCurrentDatabase("shop");
   * spark.catalog.currentDatabase(); // => "shop"
   * ```
   */
  setCurrentDatabase(dbName: string): void {
    this.state.catalog.current = this.state.catalog.database(toQualifiedName(dbName));
  }

  /**
   * The functions that SQL can call, built in or registered. Every database has the same ones.
   *
   * @example
   * ```ts
   * spark.catalog.listFunctions(undefined, "*_rank"); // => [{ name: "dense_rank" }, { name: "percent_rank" }]
   * ```
   */
  listFunctions(dbName?: string, pattern?: string): { name: string }[] {
    if (dbName !== undefined) this.state.catalog.database(toQualifiedName(dbName));
    return this.state
      .functionNames()
      .filter(matcher(pattern))
      .map((name) => ({ name }));
  }

  /**
   * Whether SQL can call a function of this name.
   *
   * @example
   * ```ts
   * spark.catalog.functionExists("lag"); // => true
   * ```
   */
  functionExists(functionName: string): boolean {
    return this.state.functionNames().includes(checkString("A function's name", functionName).toLowerCase());
  }

  /**
   * Keeps the rows of a table or a view from their next read, until a statement changes a table.
   *
   * @example
   * ```ts
   * spark.range(3).createTempView("ids");
   * spark.catalog.cacheTable("ids");
   * spark.catalog.isCached("ids"); // => true
   * ```
   */
  cacheTable(tableName: string): void {
    this.state.cache.add(this.lookUp(tableName).entry, { lazy: true });
  }

  /**
   * Undoes {@link Catalog.cacheTable}.
   *
   * @example
   * ```ts
   * spark.sql("CACHE TABLE one AS SELECT 1");
   * spark.catalog.uncacheTable("one");
   * spark.catalog.isCached("one"); // => false
   * ```
   */
  uncacheTable(tableName: string): void {
    this.state.cache.remove(this.lookUp(tableName).entry);
  }

  /**
   * Whether {@link Catalog.cacheTable} or `CACHE TABLE` has named this table or view.
   *
   * @example
   * ```ts
   * spark.sql("CACHE TABLE one AS SELECT 1");
   * spark.catalog.isCached("one"); // => true
   * ```
   */
  isCached(tableName: string): boolean {
    return this.state.cache.has(this.lookUp(tableName).entry);
  }

  /**
   * Uncaches every table and view. A DataFrame that was cached by its own `cache()` stays so.
   *
   * @example
   * ```ts
   * spark.sql("CACHE TABLE one AS SELECT 1");
   * spark.catalog.clearCache();
   * spark.catalog.isCached("one"); // => false
   * ```
   */
  clearCache(): void {
    this.state.cache.clear();
  }

  /**
   * Forgets cached rows, so that the next query sees what has changed in the files.
   *
   * @example
   * ```ts
   * spark.sql("CACHE TABLE one AS SELECT 1");
   * spark.catalog.refreshTable("one");
   * spark.catalog.isCached("one"); // => true
   * ```
   */
  refreshTable(tableName: string): void {
    this.lookUp(tableName);
    this.state.cache.refresh();
  }

  private lookUp(tableName: string): Located {
    return this.state.catalog.lookUp(toQualifiedName(tableName));
  }

  private dropView(viewName: string, isGlobal: boolean): boolean {
    const { catalog } = this.state;
    return catalog.remove(catalog.temporarySlot(toQualifiedName(viewName), isGlobal));
  }
}
