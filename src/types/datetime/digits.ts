// The numbers inside the text of dates, times and intervals.

/** Filled as they are asked for. Most fields have two digits, and making each anew is slow. */
const twoDigits = new Array<string | undefined>(100);

export function padded(value: number | bigint, width = 2): string {
  if (width === 2 && typeof value === "number" && value < 100)
    return (twoDigits[value] ??= String(value).padStart(2, "0"));
  return String(value).padStart(width, "0");
}

/** The digits after a second's decimal point, as microseconds. Further digits are dropped. */
export function fractionMicros(digits = ""): number {
  return digits === "" ? 0 : Number(digits.slice(0, 6).padEnd(6, "0"));
}

/** A decimal point and the digits that matter, or nothing for a whole second. */
export function fractionText(micros: number): string {
  return micros === 0 ? "" : `.${padded(micros, 6).replace(/0+$/, "")}`;
}
