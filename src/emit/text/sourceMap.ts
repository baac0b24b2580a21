import type { SourcePart, SourceText } from "../../util/SourceText.js";
import { endOfLine } from "./layout.js";
import { MappingsWriter } from "./MappingsWriter.js";

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** A stretch of output, and where its parts come from. */
export interface Passage {
  readonly text: string;
  /** Threes of an offset in `text`, one in the source, and a length, which is negative where new text replaces source. */
  readonly marks: Int32Array;
}

/** Maps the start of each marked part, and of each line in it. The output is the passages, one after another. */
export function sourceMapOf(passages: readonly Passage[], source: SourceText): SourceMap {
  const sources = [...new Set(source.parts.map((part) => part.path))];
  const place = new Place(source, sources);
  const mappings = new MappingsWriter();
  let column = 0;
  for (const passage of passages) column = mapPassage(passage, column, place, mappings);
  const sourcesContent = sources.map((path) => contentOf(path, source));
  return { version: 3, sources, sourcesContent, names: [], mappings: mappings.text() };
}

/** Takes the column where the passage starts, and gives the one where it ends. */
function mapPassage({ text, marks }: Passage, column: number, place: Place, mappings: MappingsWriter): number {
  let lineStart = -column;
  let lineEnd = endOfLine(text, 0);
  for (let index = 0; index < marks.length; index += 3) {
    const start = marks[index];
    const isKept = marks[index + 2] > 0;
    const end = start + Math.abs(marks[index + 2]);
    for (let at = start; at < end; at = lineEnd + 1) {
      for (; at > lineEnd; mappings.endLine()) lineEnd = endOfLine(text, (lineStart = lineEnd + 1));
      const origin = marks[index + 1] + (isKept ? at - start : 0);
      place.moveTo(origin);
      mappings.add(at - lineStart, place.file, place.line, origin - place.lineStart);
    }
  }
  for (; lineEnd < text.length; mappings.endLine()) lineEnd = endOfLine(text, (lineStart = lineEnd + 1));
  return text.length - lineStart;
}

function contentOf(path: string, source: SourceText): string {
  const { start, end, origin } = source.parts.find((part) => part.path === path)!;
  const whole = origin?.source.parts.find((part) => part.path === path);
  return whole ? origin!.source.text.slice(whole.start, whole.end) : source.text.slice(start, end);
}

/** As far as it pays to count lines, rather than to search for one. */
const NEAR = 400;

/** A line of the source, counted from 0. Most moves go a little way forward, and are cheap. */
class Place {
  file = 0;
  line = 0;
  lineStart = 0;
  private lineEnd = -1;
  private part: SourcePart | undefined;
  private readonly source: SourceText;
  private readonly paths: readonly string[];

  constructor(source: SourceText, paths: readonly string[]) {
    this.source = source;
    this.paths = paths;
  }

  moveTo(offset: number): void {
    const { source, part } = this;
    if (part && !part.origin && offset >= this.lineStart && offset <= part.end && offset < this.lineEnd + NEAR) {
      for (; offset > this.lineEnd; this.line++)
        this.lineEnd = endOfLine(source.text, (this.lineStart = this.lineEnd + 1));
      return;
    }
    const { line, column } = source.locate(offset);
    this.part = source.partAt(offset);
    this.file = this.paths.indexOf(this.part.path);
    this.line = line - 1;
    this.lineStart = offset - column + 1;
    this.lineEnd = endOfLine(source.text, offset);
  }
}
