import { MullionError } from "../../errors/mullion-error.js";

/** The options of a reader, a writer or a function such as `from_json`. Names match in any letter case. */
export class FormatOptions {
  private readonly values = new Map<string, string>();

  /** Of two entries with one name, the later counts. */
  constructor(entries: Iterable<readonly [string, string]> = []) {
    for (const [name, value] of entries) this.values.set(name.toLowerCase(), value);
  }

  /** These options, completed by `defaults`. */
  over(defaults: Readonly<Record<string, string>>): FormatOptions {
    return new FormatOptions([...Object.entries(defaults), ...this.values]);
  }

  without(...names: string[]): FormatOptions {
    const keys = names.map((name) => name.toLowerCase());
    return new FormatOptions([...this.values].filter(([key]) => !keys.includes(key)));
  }

  /** The value of the first of these synonyms that is set. */
  text(...names: string[]): string | undefined {
    return names.map((name) => this.values.get(name.toLowerCase())).find((value) => value !== undefined);
  }

  flag(name: string, fallback = false): boolean {
    return this.choice(name, ["true", "false"], fallback ? "true" : "false") === "true";
  }

  choice<const Choice extends string>(name: string, choices: readonly Choice[], fallback: Choice): Choice {
    const text = this.text(name)?.toLowerCase() ?? fallback.toLowerCase();
    const choice = choices.find((candidate) => candidate.toLowerCase() === text);
    if (choice === undefined) throw this.invalid(name, `one of ${choices.join(", ")}`);
    return choice;
  }

  count(name: string): number | undefined {
    const text = this.text(name);
    if (text !== undefined && !/^\d+$/.test(text)) throw this.invalid(name, "a whole number that is not negative");
    return text === undefined ? undefined : Number(text);
  }

  /** One character, or the empty string where the option turns a feature off. */
  character(name: string, fallback: string): string {
    const text = this.text(name) ?? fallback;
    if (text.length > 1) throw this.invalid(name, "one character", "OPTION_VALUE_EXCEEDS_ONE_CHARACTER");
    return text === "\0" ? "" : text;
  }

  invalid(name: string, expected: string, condition = "INVALID_OPTIONS"): MullionError {
    const given = JSON.stringify(this.text(name) ?? "");
    return new MullionError(condition, `The option "${name}" must be ${expected}, not ${given}.`);
  }
}
