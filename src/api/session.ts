import { linkLibrary } from "../builtins/library.js";
import { unsupported } from "../errors/common.js";
import { withinLimits } from "../errors/limits.js";
import { parseTableName } from "../sql/parse.js";
import { SessionState } from "../sql/session-state.js";
import type { DataType } from "../types/data-type.js";
import { checkString } from "./arguments.js";
import { Catalog } from "./catalog.js";
import type { ColumnOrLiteral } from "./column-types.js";
import { DataFrame } from "./data-frame.js";
import { arrowSource } from "./files/from-arrow.js";
import { csvSource } from "./files/read-csv.js";
import type { FileInput, ReadCsvOptions } from "./files/options.js";
import { DataFrameReader } from "./files/reader.js";
import { dataFrame, rangeFrame, sourceFrame } from "./new-frames.js";
import { refuseMembers } from "./out-of-scope.js";
import { RuntimeConfig } from "./runtime-config.js";
import { SessionBuilder } from "./session-builder.js";
import { activeState, findDefaultState, linkSessions, sessionOf, setDefaultState } from "./sessions.js";
import { runStatement } from "./sql-parameters.js";
import type { Created, FrameData } from "./typing/input.js";
import { UDFRegistration } from "./user-function.js";

/**
 * What describes the columns in `createDataFrame`: DDL text, a `StructType`, or just their names.
 *
 * @group Type helpers
 */
export type Schema = string | DataType | readonly string[];

/**
 * The values of a statement's parameters: a list for `?`, or an object for `:name`.
 *
 * @group Type helpers
 */
export type SqlParameters<Other = never> =
  | readonly ColumnOrLiteral[]
  | Readonly<Record<string, ColumnOrLiteral | Other>>
  | ReadonlyMap<string, ColumnOrLiteral | Other>;

/**
 * Where frames come from. A session has its own settings, views, tables and user functions.
 *
 * @example
 * ```ts
 * const session = SparkSession.builder.getOrCreate();
 * session.sql("select 6 * 7 as answer").first(); // => { answer: 42 }
 * ```
 * @group Session
 */
export class SparkSession {
  /**
   * The session's settings.
   *
   * @example
   * ```ts
   * spark.conf.get("spark.sql.session.timeZone"); // => "UTC"
   * ```
   */
  readonly conf: RuntimeConfig;

  /**
   * The session's tables and views.
   *
   * @example
   * ```ts
   * spark.catalog.tableExists("nothing"); // => false
   * ```
   */
  readonly catalog: Catalog;

  /**
   * Registers JavaScript functions for the session's SQL.
   *
   * @example
   * ```ts
   * spark.udf.register("answer", () => 42, "int");
   * spark.sql("select answer() as a").first(); // => { a: 42 }
   * ```
   */
  readonly udf: UDFRegistration;

  /** @internal */
  readonly state: SessionState;

  /** @internal */
  constructor(state: SessionState) {
    if (!(state instanceof SessionState)) {
      throw unsupported("new SparkSession", "Use SparkSession.builder.getOrCreate(), or create() for a new one.");
    }
    this.state = state;
    this.conf = new RuntimeConfig(this.state);
    this.catalog = new Catalog(this.state);
    this.udf = new UDFRegistration(this.state);
  }

  /**
   * Starts the making of a session.
   *
   * @example
   * ```ts
   * SparkSession.builder.getOrCreate().range(2).count(); // => 2
   * ```
   */
  static get builder(): SessionBuilder {
    return new SessionBuilder({
      current: () => SparkSession.getActiveSession() ?? undefined,
      create(settings, asDefault) {
        const state = new SessionState(settings);
        if (asDefault) setDefaultState(state);
        return sessionOf(state);
      },
    });
  }

  /**
   * The default session, which is made if there is none yet.
   *
   * @example
   * ```ts
   * SparkSession.active() === SparkSession.builder.getOrCreate(); // => true
   * ```
   */
  static active(): SparkSession {
    return sessionOf(activeState());
  }

  /**
   * The default session, or `null` if there is none yet.
   *
   * @example
   * ```ts
   * SparkSession.builder.getOrCreate() === SparkSession.getActiveSession(); // => true
   * ```
   */
  static getActiveSession(): SparkSession | null {
    return findDefaultState() === undefined ? null : SparkSession.active();
  }

  /**
   * The version of Spark whose answers Mullion gives.
   *
   * @example
   * ```ts
   * spark.version; // => "4.3.0"
   * ```
   */
  get version(): string {
    return "4.3.0";
  }

  /**
   * A session with no views, and the settings that this one was built with. If this one may not touch files, nor may
   * that.
   *
   * @example
   * ```ts
   * spark.range(1).createTempView("mine");
   * spark.newSession().catalog.tableExists("mine"); // => false
   * ```
   */
  newSession(): SparkSession {
    return sessionOf(new SessionState(this.state.settings.reset(this.state.initialSettings)));
  }

  /**
   * Makes a frame from a copy of `data`: an iterable of rows, each an object or an array, or an object of columns.
   *
   * Without types in `schema`, a column of safe integers is bigint and one with any other number double. With them, a
   * value that does not fit is an error that names its row, counted from 0, and its column.
   *
   * @example
   * ```ts
   * spark.createDataFrame([{ id: 1, price: 2.5 }]).dtypes; // => [["id", "bigint"], ["price", "double"]]
   * spark.createDataFrame({ id: [1, 2] }).count(); // => 2
   * spark.createDataFrame([["2024-02-29", "9.90"]], "day date, price decimal(4,2)").first();
   * // => { day: new Date("2024-02-29"), price: "9.90" }
   * ```
   */
  createDataFrame<const Data extends FrameData, const S extends Schema | undefined = undefined>(
    data: Data,
    schema?: S,
  ): DataFrame<Created<Data, S>> {
    return dataFrame(this.state, data, schema);
  }

  /**
   * Starts the reading of files, with Spark's options and results.
   *
   * @example
   * ```ts
   * spark.read.csv("mtcars.csv", { header: true }).count(); // => 32
   * ```
   */
  get read(): DataFrameReader {
    return new DataFrameReader(() => this);
  }

  /**
   * Reads CSV as people and spreadsheets save it. It works out the encoding, the separator, the header, the decimal
   * mark and the types. Where a file is ambiguous, the error names the option that settles it.
   *
   * @example
   * ```ts
   * spark.readCsv("mtcars.csv").select("model", "mpg").first(); // => { model: "Mazda RX4", mpg: 21 }
   * ```
   */
  readCsv(source: FileInput, options?: ReadCsvOptions): DataFrame {
    return sourceFrame(this.state, csvSource(this.state, source, options));
  }

  /**
   * Makes a frame from a copy of Arrow data: IPC bytes, or a table of Apache Arrow's or of Flechette's.
   *
   * @example
   * ```ts
   * spark.fromArrow(spark.range(2).toArrow()).collect(); // => [{ id: 0 }, { id: 1 }]
   * ```
   */
  fromArrow(tableOrBytes: Uint8Array | ArrayBuffer | object): DataFrame {
    return sourceFrame(this.state, arrowSource(tableOrBytes));
  }

  /**
   * A frame with these columns and no rows.
   *
   * @example
   * ```ts
   * spark.emptyDataFrame("id int").count(); // => 0
   * ```
   */
  emptyDataFrame<const S extends string | DataType>(schema: S): DataFrame<Created<[], S>> {
    return this.createDataFrame<[], S>([], schema);
  }

  /**
   * The whole numbers from `start` up to `end`, which is left out, as the column `id`. One argument is the end.
   *
   * @example
   * ```ts
   * spark.range(10, 0, -4).toColumns(); // => { id: [10, 6, 2] }
   * ```
   */
  range(
    start: number | bigint,
    end?: number | bigint,
    step?: number | bigint,
    numPartitions?: number,
  ): DataFrame<{ id: number }>;
  range(start: unknown, end?: unknown, step?: unknown): DataFrame<{ id: number }> {
    return rangeFrame(this.state, start, end, step);
  }

  /**
   * Takes one statement of Spark SQL. A query waits for an action; any other statement takes effect now. Parameters are
   * bound as values, never pasted into the text. As in PySpark, `{name}` may stand for a frame.
   *
   * @example
   * ```ts
   * spark.sql("select :n + 1 as next", { n: 41 }).first(); // => { next: 42 }
   * spark.sql("select max(id) as last from {ids}", { ids: spark.range(3) }).first(); // => { last: 2 }
   * ```
   */
  sql(text: string, args?: SqlParameters<DataFrame>): DataFrame {
    const statement = checkString("The text of sql", text);
    return new DataFrame(
      this.state,
      withinLimits(() => runStatement(this, statement, args ?? []), this.state.settings.limits),
    );
  }

  /**
   * The table or view of this name.
   *
   * @example
   * ```ts
   * spark.sql("create temp view one as select 1 as n");
   * spark.table("one").first(); // => { n: 1 }
   * ```
   */
  table(name: string): DataFrame {
    return new DataFrame(this.state, { kind: "table", name: parseTableName(checkString("The name of a table", name)) });
  }

  /**
   * If this is the default session, makes way for a new one. Its frames go on working.
   *
   * @example
   * ```ts
   * const session = SparkSession.builder.getOrCreate();
   * session.stop();
   * SparkSession.builder.getOrCreate() === session; // => false
   * ```
   */
  stop(): void {
    if (findDefaultState() === this.state) setDefaultState(undefined);
  }
}

linkSessions((state) => new SparkSession(state));
linkLibrary();

refuseMembers("SparkSession", SparkSession.prototype, {
  methods:
    "addArtifact addArtifacts addTag removeTag getTags clearTags interruptAll interruptTag interruptOperation " +
    "copyFromLocalToFs registerProgressHandler removeProgressHandler clearProgressHandlers",
  properties: "client sparkContext readStream streams tvf udtf dataSource profile",
});
