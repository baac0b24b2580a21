/** Applies a module's pieces to its source with magic-string, which gives the text and its source map. */
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import MagicString from "magic-string";
import type { SourcePart, SourceText } from "../../project/SourceText.js";
import type { Piece } from "./pieces.js";

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface Assembled {
  readonly code: string;
  map(): SourceMap;
}

/** A stretch of output that goes forward through the source. Moved or repeated code starts another. */
interface Run {
  readonly start: number;
  readonly part: SourcePart;
  readonly editor: MagicString;
  readonly text: string;
}

/** Code that was moved from far below is no reason to carry all that lies between. */
const WIDEST_GAP = 2000;

export function assemble(pieces: readonly Piece[], source: SourceText): Assembled {
  const runs: Run[] = [];
  const last = pieces.length - 1;
  for (let first = 0; first < last;) {
    const part = source.partAt(pieces[first].start);
    let next = first + 1;
    while (next < last && follows(pieces[next - 1], pieces[next], part)) next++;
    runs.push(editRun(pieces.slice(first, next), source.text, part));
    first = next;
  }
  return { code: runs.map((run) => run.text).join("") + pieces[last].before, map: () => mapOf(runs, source) };
}

function follows(previous: Piece, piece: Piece, part: SourcePart): boolean {
  return piece.start >= previous.end && piece.start - previous.end < WIDEST_GAP && piece.end <= part.end;
}

function editRun(pieces: readonly Piece[], text: string, part: SourcePart): Run {
  const { start } = pieces[0];
  const editor = new MagicString(text.slice(start, pieces.at(-1)!.end));
  let at = 0;
  for (const piece of pieces) {
    const keptFrom = piece.start - start;
    if (keptFrom === at) editor.appendRight(at, piece.before);
    else if (piece.before === "") editor.remove(at, keptFrom);
    else editor.update(at, keptFrom, piece.before);
    at = piece.end - start;
  }
  return { start, part, editor, text: editor.toString() };
}

function mapOf(runs: readonly Run[], source: SourceText): SourceMap {
  const sources = [...new Set(source.parts.map((part) => part.path))];
  const lines: SourceMapSegment[][] = [[]];
  let column = 0;
  for (const { start, part, editor, text } of runs) {
    const origin = source.locate(start);
    const file = sources.indexOf(part.path);
    const { mappings } = editor.generateDecodedMap();
    const firstLine = lines.length - 1;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines.push([]);
    for (let index = 0; index < mappings.length && firstLine + index < lines.length; index++) {
      for (const segment of mappings[index] as [number, number, number, number][]) {
        if (index === 0) segment[0] += column;
        segment[1] = file;
        if (segment[2] === 0) segment[3] += origin.column - 1;
        segment[2] += origin.line - 1;
        lines[firstLine + index].push(segment);
      }
    }
    const lastBreak = text.lastIndexOf("\n");
    column = lastBreak < 0 ? column + text.length : text.length - lastBreak - 1;
  }
  const contentOf = (path: string): string => {
    const { start, end, origin } = source.parts.find((part) => part.path === path)!;
    const whole = origin?.source.parts.find((part) => part.path === path);
    return whole ? origin!.source.text.slice(whole.start, whole.end) : source.text.slice(start, end);
  };
  return { version: 3, sources, sourcesContent: sources.map(contentOf), names: [], mappings: encode(lines) };
}
