import { MullionError } from "../errors/mullion-error.js";

/** How much of a long line is shown on each side of the fault. */
const EXCERPT_REACH = 60;

/** An error that gives the line and column of `offset`, then that line with a caret under the place. */
export function errorAt(text: string, offset: number, condition: string, message: string): MullionError {
  const before = text.slice(0, offset).split(/\r\n?|\n/);
  const head = Array.from(before[before.length - 1]);
  const tail = Array.from(/^.*/.exec(text.slice(offset))?.[0] ?? "");
  const shownHead = head.length > EXCERPT_REACH ? ["...", ...head.slice(-EXCERPT_REACH)].join("") : head.join("");
  const shownTail = tail.length > EXCERPT_REACH ? [...tail.slice(0, EXCERPT_REACH), "..."].join("") : tail.join("");
  const caret = `${shownHead.replace(/[^\t]/gu, " ")}^`;
  const place = `line ${before.length}, column ${head.length + 1}`;
  return new MullionError(condition, `${message} (${place})\n${shownHead}${shownTail}\n${caret}`);
}
