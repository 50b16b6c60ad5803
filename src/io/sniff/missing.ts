// The ways in which people and programs write that there is no value.

const ANYWHERE = new Set(["", "NA", "N/A", "n/a", "#N/A", "NULL", "null", "\\N"]);
const AMONG_VALUES = /^(n\/?a|n\.a\.|<na>|null|none|nil|nat|[?.–—-]|--|#[A-Z/\d]+[!?])$/i;
const CODE = /^[A-Z]{2}$/;

export class MissingValues {
  /** A `given` spelling takes the place of all the usual ones. */
  constructor(readonly given: readonly string[] | undefined) {}

  /** In a column of numbers, dates or booleans, where `-` and `None` can mean nothing else. */
  isAmongValues(text: string): boolean {
    return this.isInText(text) || (this.given === undefined && AMONG_VALUES.test(text));
  }

  /** In a column of text. Beside codes such as `EU`, `NA` is one of them. */
  isInText(text: string, holdsCodes = false): boolean {
    if (this.given !== undefined) return text === "" || this.given.includes(text);
    return ANYWHERE.has(text) && !(holdsCodes && CODE.test(text));
  }

  isCode(text: string): boolean {
    return CODE.test(text) && !ANYWHERE.has(text);
  }
}
