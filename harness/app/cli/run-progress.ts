import { printable } from "../../base/diagnostics/format.ts";
import type { ShotResult } from "../../runner/results/results.ts";

interface Terminal {
  readonly columns: number;
  write(text: string): unknown;
}

const BAR_WIDTH = 24;
const REDRAW_MS = 60;
const CLEAR_LINE = "\r\x1b[K";
/** A log gets at most so many lines, each for at least so many shots. */
export const PROGRESS_LINES = 3;
const SHOTS_PER_LINE = 100;

/** A bar on a terminal, and a few plain lines anywhere else. */
export class Progress {
  readonly #terminal: Terminal | undefined;
  readonly #log: (line: string) => void;
  #done = 0;
  #drawnAt: number | undefined;

  constructor(terminal: Terminal | undefined, log: (line: string) => void) {
    this.#terminal = terminal;
    this.#log = log;
  }

  readonly advance = ({ name }: Pick<ShotResult, "name">, total: number): void => {
    const count = `${++this.#done}/${total} shots`;
    if (!this.#terminal) {
      const step = Math.max(SHOTS_PER_LINE, Math.ceil(total / PROGRESS_LINES));
      if (this.#done % step === 0 || this.#done === total) this.#log(count);
    } else if (this.#drawnAt === undefined || Date.now() - this.#drawnAt >= REDRAW_MS) {
      const bar = "█".repeat(Math.floor((BAR_WIDTH * this.#done) / total)).padEnd(BAR_WIDTH, "░");
      this.#terminal.write(
        CLEAR_LINE + printable(`${bar} ${count}  ${name}`).slice(0, (this.#terminal.columns || 80) - 1),
      );
      this.#drawnAt = Date.now();
    }
  };

  end(): void {
    if (this.#drawnAt !== undefined) this.#terminal?.write(CLEAR_LINE);
    this.#drawnAt = undefined;
  }
}
