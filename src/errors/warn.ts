/** Tells the user of a result that is Spark's, but probably not what they meant. */
export function warn(message: string): void {
  console.warn(`Mullion: ${message}`);
}
