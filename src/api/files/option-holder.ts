import { checkString } from "../arguments.js";
import { type Entry, isGiven, optionEntries, optionText } from "./arguments.js";
import type { FileOptions, OptionValue } from "./options.js";

export interface FormatChoice {
  readonly format: string;
  /** Names are in lower case. */
  readonly options: ReadonlyMap<string, string>;
}

/** What a reader and a writer share. As in Spark, each step changes the builder and gives it back. */
export abstract class OptionHolder<Choices extends FormatChoice> {
  /** @internal */
  constructor(protected choices: Choices) {}

  /**
   * Names the format for `load` or `save`: `csv`, `json`, `text`, or `parquet`, which is the default.
   *
   * @example
   * ```ts
   * spark.read.format("text").load("mtcars.csv").columns; // => ["value"]
   * ```
   */
  format(name: string): this {
    return this.choose({ format: checkString("The name of a format", name).toLowerCase() } as Partial<Choices>);
  }

  /**
   * Sets one of Spark's options for the format. Its name may be in any letter case.
   *
   * @example
   * ```ts
   * spark.read.option("header", true).csv("mtcars.csv").count(); // => 32
   * ```
   */
  option(name: string, value: OptionValue): this {
    return this.withOptions([[checkString("The name of an option", name), value]]);
  }

  /**
   * Sets several options.
   *
   * @example
   * ```ts
   * spark.read.options({ header: true, inferSchema: true }).csv("mtcars.csv").dtypes[1]; // => ["mpg", "double"]
   * ```
   */
  options(options: FileOptions): this {
    return this.withOptions(optionEntries("options", options));
  }

  /** @internal */
  protected choose(change: Partial<Choices>): this {
    this.choices = { ...this.choices, ...change };
    return this;
  }

  /** @internal */
  protected withOptions(entries: readonly Entry[]): this {
    const options = new Map(this.choices.options);
    for (const entry of entries) {
      if (isGiven(entry)) options.set(entry[0].toLowerCase(), optionText(entry));
      else options.delete(entry[0].toLowerCase());
    }
    return this.choose({ options } as unknown as Partial<Choices>);
  }
}
