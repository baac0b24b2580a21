import { sameStyle, type TextStyle } from "./TextStyle.js";

export interface Run {
  start: number;
  end: number;
  style: TextStyle;
}

/** The index of the last item for which `isBefore` holds, in a list where those come first; 0 when there is none. */
export function lastWhere<T>(items: readonly T[], isBefore: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (isBefore(items[middle])) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Text whose lines end in "\r", with a style for each character. No run is empty, and neighbours differ. */
export class StyledText {
  text = "";
  runs: Run[] = [];

  get length(): number {
    return this.text.length;
  }

  append(text: string, style: TextStyle): this {
    if (text === "") return this;
    const start = this.length;
    this.text += text.replaceAll("\n", "\r");
    this.extend(start, this.length, style);
    return this;
  }

  /** Undefined beyond the text. */
  runAt(index: number): Run {
    return index >= 0 && index < this.length ? this.runs[lastWhere(this.runs, (run) => run.start <= index)] : undefined;
  }

  /** The runs between two indices, cut to fit. */
  runsIn(start: number, end: number): Run[] {
    const found: Run[] = [];
    for (let index = lastWhere(this.runs, (run) => run.start <= start); index < this.runs.length; index++) {
      const run = this.runs[index];
      const cut = { start: Math.max(start, run.start), end: Math.min(end, run.end), style: run.style };
      if (cut.start >= cut.end) break;
      found.push(cut);
    }
    return found;
  }

  replace(start: number, end: number, text: string, style: TextStyle): void {
    const rest = this.runsIn(end, this.length);
    const old = this.text;
    if (start < this.length) this.runs = this.runsIn(0, start);
    this.text = old.slice(0, start);
    this.append(text, style);
    for (const run of rest) this.append(old.slice(run.start, run.end), run.style);
  }

  restyle(start: number, end: number, change: (style: TextStyle) => TextStyle): void {
    const middle = this.runsIn(start, end).map((run) => ({ ...run, style: change(run.style) }));
    const runs = [...this.runsIn(0, start), ...middle, ...this.runsIn(end, this.length)];
    this.runs = [];
    for (const run of runs) this.extend(run.start, run.end, run.style);
  }

  paragraphStart(index: number): number {
    return index > 0 ? this.text.lastIndexOf("\r", index - 1) + 1 : 0;
  }

  /** Where the paragraph's "\r" is, or the end of the text. */
  paragraphEnd(index: number): number {
    const end = this.text.indexOf("\r", index);
    return end < 0 ? this.length : end;
  }

  private extend(start: number, end: number, style: TextStyle): void {
    const last = this.runs.at(-1);
    if (last && sameStyle(last.style, style)) last.end = end;
    else this.runs.push({ start, end, style });
  }
}
