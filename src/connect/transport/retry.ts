import { setTimeout as sleep } from "node:timers/promises";
import { CallFailure, cancelled } from "./failure.js";

const FIRST_PAUSE_MS = 50;
const PAUSE_GROWTH = 4;
const LONGEST_PAUSE_MS = 2000;

/** Pauses between the tries of one call, for longer each time, until the outage has lasted too long. */
export class Retries {
  private pause = FIRST_PAUSE_MS;
  private deadline?: number;

  constructor(
    private readonly patienceMs: number,
    private readonly signal: AbortSignal,
  ) {}

  /** Waits before the next try, or throws if there is to be none. */
  async after(error: unknown): Promise<void> {
    this.deadline ??= Date.now() + this.patienceMs;
    if (!(error instanceof CallFailure && error.transient) || Date.now() >= this.deadline) throw error;
    await sleep(this.pause, undefined, { signal: this.signal }).catch(() => {
      throw cancelled(this.signal);
    });
    this.pause = Math.min(this.pause * PAUSE_GROWTH, LONGEST_PAUSE_MS);
  }

  /** The server has answered, so the next outage is a new one. */
  reset(): void {
    this.pause = FIRST_PAUSE_MS;
    this.deadline = undefined;
  }

  /** For a call that may be repeated with no harm. */
  async run<T>(attempt: () => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        await this.after(error);
      }
    }
  }
}
