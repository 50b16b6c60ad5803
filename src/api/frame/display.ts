import { optimize } from "../../optimizer/optimize.js";
import { explainPlan } from "../../plan/explain.js";
import { schemaTree } from "../../types/schema-tree.js";
import type { Batch } from "../../vector/batch.js";
import { checkChoice, checkInteger, namedOrPositional } from "../arguments.js";
import { htmlTable } from "../output/html.js";
import type { ShowOptions } from "../output/options.js";
import { displayedRows, showLayout, showText } from "../output/show-text.js";
import { FrameActions } from "./actions.js";
import { withCaches } from "./cache.js";

const EXPLAIN_MODES = ["simple", "extended", "codegen", "cost", "formatted"] as const;

/** The methods that put a frame before a reader. */
export abstract class FrameDisplay<out Row> extends FrameActions<Row> {
  /**
   * Prints the first rows as Spark does. The settings come by position or in an object.
   *
   * @example
   * ```ts
   * createDataFrame([{ name: "Ada", born: 1815 }, { name: "Alan" }]).show();
   * ```
   * ```text
   * +----+----+
   * |name|born|
   * +----+----+
   * | Ada|1815|
   * |Alan|NULL|
   * +----+----+
   * ```
   */
  show(n?: number | ShowOptions, truncate?: boolean | number | ShowOptions, vertical?: boolean): void {
    console.log(this.showString(n, truncate, vertical));
  }

  /**
   * The text that {@link DataFrame.show} prints.
   *
   * @example
   * ```ts
   * range(3).showString(1, false); // => "+---+\n|id |\n+---+\n|0  |\n+---+\nonly showing top 1 row"
   * ```
   */
  showString(n?: number | ShowOptions, truncate?: boolean | number | ShowOptions, vertical?: boolean): string {
    const layout = showLayout([n, truncate, vertical]);
    const { timeZone } = this.state.settings;
    return this.limited(() => showText(this.schema, this.preview(layout.n), layout, timeZone));
  }

  /**
   * The first `n` rows, 20 by default, as an HTML table in which all text is escaped.
   *
   * @example
   * ```ts
   * createDataFrame([{ a: "<b>" }]).toHTML();
   * // => "<table><thead><tr><th>a</th></tr></thead><tbody><tr><td>&lt;b&gt;</td></tr></tbody></table>"
   * ```
   */
  toHTML(n?: number): string {
    const count = displayedRows("toHTML", n);
    const { timeZone } = this.state.settings;
    return this.limited(() => htmlTable(this.schema, this.preview(count), count, timeZone));
  }

  /**
   * Prints the schema as a tree, down to `level` if that is given.
   *
   * @example
   * ```ts
   * range(1).printSchema();
   * ```
   * ```text
   * root
   *  |-- id: long (nullable = false)
   * ```
   */
  printSchema(level?: number): void {
    console.log(schemaTree(this.schema, checkInteger("The level of printSchema", level ?? 0)));
  }

  /**
   * Prints the plan as it was written, and as it will run. Spark's `extended` and `mode` are taken, and change nothing.
   *
   * @example
   * ```ts
   * const df = range(9).filter(col("id").gt(lit(2).plus(3)));
   * df.explain();
   * df.explainString().includes("== Optimized Logical Plan =="); // => true
   * ```
   */
  explain(extended?: boolean | string | { extended?: boolean; mode?: string }, mode?: string): void {
    const given = namedOrPositional("explain", ["extended", "mode"], [extended, mode]);
    const chosen = typeof given.extended === "string" ? given.extended : given.mode;
    checkChoice("The mode of explain", EXPLAIN_MODES, chosen ?? "simple");
    console.log(this.explainString());
  }

  /**
   * The text that {@link DataFrame.explain} prints.
   *
   * @example
   * ```ts
   * range(9).explainString().startsWith("== Analyzed Logical Plan =="); // => true
   * ```
   */
  explainString(): string {
    const { plan } = this.relation;
    const [analyzed, optimized] = this.limited(() =>
      [plan, optimize(withCaches(plan))].map((stage) => explainPlan(stage).trimEnd()),
    );
    return `== Analyzed Logical Plan ==\n${analyzed}\n\n== Optimized Logical Plan ==\n${optimized}\n`;
  }

  /** One row more than is shown, to tell whether any is left out. */
  private preview(n: number): Iterable<Batch> {
    return this.derive(this.relation)
      .limit(n + 1)
      .batches();
  }
}
