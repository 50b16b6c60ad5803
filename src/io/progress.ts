/** Shows one line of status in place of the last; the empty string clears it. */
export type StatusLine = (text: string) => void;

const QUIET_MILLIS = 2000;
const REFRESH_MILLIS = 200;

let statusLine: StatusLine | undefined;

/** Without a status line, progress is shown nowhere. */
export function installStatusLine(line: StatusLine | undefined): void {
  statusLine = line;
}

/** Tells of work that lasts over two seconds. `end` must be called, whether the work fails or not. */
export class Progress {
  private due = Date.now() + QUIET_MILLIS;
  private isShown = false;

  report(describe: () => string): void {
    if (statusLine === undefined || Date.now() < this.due) return;
    this.due = Date.now() + REFRESH_MILLIS;
    this.isShown = true;
    statusLine(describe());
  }

  end(): void {
    if (this.isShown) statusLine?.("");
    this.isShown = false;
  }
}
