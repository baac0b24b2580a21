import { writeSync } from "node:fs";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { formatDiagnostic, printable } from "../diagnostics/print.js";

export const EXIT = { ok: 0, programError: 1, wrongCall: 2 } as const;

/** Writes at once, so that nothing waits behind a busy program, and without the cost of starting Node's streams. */
function write(descriptor: 1 | 2, text: string): void {
  // A Windows console takes Unicode only through the stream.
  if (process.platform === "win32") return void (descriptor === 1 ? process.stdout : process.stderr).write(text);
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has all that it wants, as `head` does.
      if (code === "EPIPE") process.exit();
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function printOutput(line: string): void {
  write(1, `${line}\n`);
}

/** For everything but a command's result, which keeps standard output to itself. */
export function printNote(line: string): void {
  write(2, `${printable(line)}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], quiet = false): void {
  const shown = diagnostics.filter(({ severity }) => severity === "error" || !quiet);
  if (shown.length === 0) return;
  const color = process.stderr.isTTY && process.stderr.hasColors();
  write(2, shown.map((diagnostic) => `${formatDiagnostic(diagnostic, { color })}\n\n`).join(""));
}
