/** One file's part of a `SourceText`. */
export interface SourcePart {
  readonly path: string;
  readonly start: number;
  readonly end: number;
  readonly origin?: Origin;
}

/** What an `include` brings in. */
export interface Included {
  readonly path: string;
  readonly text: string;
  readonly origin?: Origin;
}

/** Set on text that was cut from another, and edited within its lines. Places are then given in that other text. */
export interface Origin {
  readonly source: SourceText;
  /** In rising order, the first at 0. From each offset on, the text runs in step with the original. */
  readonly anchors: readonly (readonly [offset: number, originalOffset: number])[];
}

/** A place in a file on disk. Lines and columns count from 1. */
export interface SourceLocation {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly lineText: string;
}

/**
 * A file's decoded text (line ends are "\n"), followed by the text of each file that it includes.
 * One offset therefore locates any node of the file's tree.
 */
export class SourceText {
  readonly path: string;
  readonly parts: SourcePart[];
  text: string;
  private lineStarts: number[] | undefined;

  constructor(path: string, text: string, origin?: Origin) {
    this.path = path;
    this.text = text;
    this.parts = [{ path, start: 0, end: text.length, origin }];
  }

  /** Adds an included file, starting on a line of its own. */
  append(path: string, text: string, origin?: Origin): SourcePart {
    const start = this.text.length + 1;
    const part = { path, start, end: start + text.length, origin };
    this.text += "\n" + text;
    this.parts.push(part);
    this.lineStarts = undefined;
    return part;
  }

  partAt(offset: number): SourcePart {
    return this.parts.findLast((part) => part.start <= offset) ?? this.parts[0];
  }

  /** The line of the whole text that holds `offset`, counting from 0. */
  lineIndexAt(offset: number): number {
    const starts = this.starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  locate(offset: number): SourceLocation {
    const part = this.partAt(offset);
    if (part.origin) {
      const { source, anchors } = part.origin;
      const [from, to] = anchors.findLast(([at]) => at <= offset - part.start)!;
      return source.locate(Math.min(to + offset - part.start - from, source.text.length));
    }
    const index = this.lineIndexAt(offset);
    const starts = this.starts();
    const lineEnd = index + 1 < starts.length ? starts[index + 1] - 1 : this.text.length;
    return {
      path: part.path,
      line: index - this.lineIndexAt(part.start) + 1,
      column: offset - starts[index] + 1,
      lineText: this.text.slice(starts[index], lineEnd),
    };
  }

  private starts(): number[] {
    if (this.lineStarts) return this.lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) starts.push(at + 1);
    return (this.lineStarts = starts);
  }
}
