/**
 * A table or a view, as {@link Catalog.listTables} gives it.
 *
 * @example
 * ```ts
 * spark.range(3).createTempView("ids");
 * spark.catalog.getTable("ids").tableType; // => "TEMPORARY"
 * ```
 * @group Session
 */
export interface CatalogTable {
  /** Its name, without the database. */
  name: string;
  /** `spark_catalog`, or `null` for a temporary view. */
  catalog: string | null;
  /** Its database, in a list of one; empty for a session's temporary view. */
  namespace: string[];
  /** Its `COMMENT`. */
  description: string | null;
  /** A `MANAGED` table is in memory, an `EXTERNAL` one in files. */
  tableType: "MANAGED" | "EXTERNAL" | "VIEW" | "TEMPORARY";
  /** Whether it is a temporary view, global or not. */
  isTemporary: boolean;
}

/**
 * A column, as {@link Catalog.listColumns} gives it.
 *
 * @example
 * ```ts
 * spark.sql("CREATE TABLE sales (amount INT) PARTITIONED BY (day DATE)");
 * spark.catalog.listColumns("sales").map((column) => column.isPartition); // => [false, true]
 * ```
 * @group Session
 */
export interface CatalogColumn {
  /** The column's name. */
  name: string;
  /** Its `COMMENT`. */
  description: string | null;
  /** Its type as text, such as `array<int>`. */
  dataType: string;
  /** Whether it may hold NULL. */
  nullable: boolean;
  /** Whether the table is partitioned by it. */
  isPartition: boolean;
}
