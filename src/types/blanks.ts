function isBlank(unit: number, keepDelete: boolean): boolean {
  return unit <= 0x20 || (unit === 0x7f && !keepDelete);
}

/** Strips spaces and control characters from both ends. Before reading a double or a decimal, Spark keeps DEL. */
export function trimBlanks(text: string, keepDelete = false): string {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text.charCodeAt(start), keepDelete)) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1), keepDelete)) end--;
  return text.slice(start, end);
}
