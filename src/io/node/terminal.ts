const ERASE_LINE = "\r\x1b[K";

/** A status line on standard error, if that is a terminal. */
export function terminalStatusLine(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  // A line that wrapped could not be erased, and a file's name may hold control characters.
  stderr.write(ERASE_LINE + text.replace(/\p{Cc}/gu, " ").slice(0, (stderr.columns || 80) - 1));
}
