const GOLDEN_RATIO = 0.6180339887;

/** The position of a sample's value number `index`. Its steps fall in with no period that the data may have. */
export function sampledPosition(index: number, length: number): number {
  const turns = index * GOLDEN_RATIO;
  return Math.floor((turns - Math.floor(turns)) * length);
}
