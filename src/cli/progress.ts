import { printNote } from "./terminal.js";

const LOG_INTERVAL_MS = 2000;

export interface Progress {
  show(step: string, done: number, total: number): void;
  end(): void;
}

/** One line that rewrites itself in a terminal. A log gets a line every few seconds, and so none from a short run. */
export function startProgress(): Progress {
  const { stderr } = process;
  let shownAt = Date.now();
  return {
    show(step: string, done: number, total: number): void {
      const text = total > 0 ? `${step} ${done} of ${total} files` : `${step}...`;
      if (stderr.isTTY) return void stderr.write(`\r\x1b[K${text}`);
      if (Date.now() - shownAt < LOG_INTERVAL_MS) return;
      shownAt = Date.now();
      printNote(text);
    },
    end(): void {
      if (stderr.isTTY) stderr.write("\r\x1b[K");
    },
  };
}
