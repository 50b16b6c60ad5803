/** An array for passing work, used over and over: fresh memory for each batch costs more than filling it does. */
export class Workspace {
  private array = new Int32Array();

  /** Holds whatever was there, and is the caller's until the next call. */
  take(length: number): Int32Array {
    if (length > this.array.length) this.array = new Int32Array(length + (length >> 2));
    return this.array.subarray(0, length);
  }
}
