import { TWIPS_PER_PIXEL } from "../units.js";
import { fontFor, type SizedFont } from "./fonts/SizedFont.js";
import { canBreakBefore } from "./lineBreaks.js";
import { lastWhere, type Run, type StyledText } from "./StyledText.js";
import { type TextStyle } from "./TextStyle.js";

/** Part of a line in one style. */
export interface Piece extends Run {
  font: SizedFont;
  /** Its glyphs, once they have been drawn. */
  path?: Path2D;
}

/** Lengths are in twips, from the top left of the text. */
export interface Line {
  start: number;
  /** Past its "\r", if it has one. */
  end: number;
  /** Before its "\r". */
  contentEnd: number;
  /** The paragraph's. */
  style: TextStyle;
  /** Never empty: an empty line has one piece without characters. */
  pieces: Piece[];
  hasBullet: boolean;
  x: number;
  width: number;
  top: number;
  ascent: number;
  descent: number;
  leading: number;
}

export interface LayoutOptions {
  /** In twips. Null means as wide as the widest line. */
  width: number | null;
  /** How far short of the edge right-aligned text stops. */
  rightInset: number;
  wordWrap: boolean;
  embedFonts: boolean;
  password: boolean;
  editable: boolean;
  /** For when there is no text. */
  defaultStyle: TextStyle;
}

export const BULLET_INDENT = 36 * TWIPS_PER_PIXEL;
/** In ems, for a paragraph with no tab stops. */
const TAB_WIDTH = 2.7;

export const bottomOf = (line: Line): number => line.top + line.ascent + line.descent;
/** Text is laid out in whole twips, as Flash did, since programs see the rounding. */
const twips = (pixels: number): number => Math.trunc(pixels * TWIPS_PER_PIXEL) || 0;
const rightMarginOf = (line: Line): number => Math.max(0, twips(line.style.rightMargin));

/** Where each character of a text goes. */
export class Layout {
  /** As shown: asterisks, for a password. */
  readonly text: string;
  readonly lines: Line[] = [];
  /** By character, its left edge and its width. */
  readonly lefts: Int32Array;
  readonly widths: Int32Array;
  /** By character, 1 when its font has it. */
  readonly shown: Uint8Array;
  /** Of the widest line, without and with margins. */
  textWidth = 0;
  fullWidth = 0;
  textHeight = 0;

  private readonly options: LayoutOptions;
  private readonly pieces: Piece[];

  constructor(content: StyledText, options: LayoutOptions) {
    const { length } = content;
    this.options = options;
    this.text = options.password ? "*".repeat(length) : content.text;
    this.lefts = new Int32Array(length);
    this.widths = new Int32Array(length);
    this.shown = new Uint8Array(length);
    const runs = length > 0 ? content.runs : [{ start: 0, end: 0, style: options.defaultStyle }];
    this.pieces = runs.map((run) => ({
      ...run,
      font: fontFor(run.style, options.embedFonts, this.text.slice(run.start, run.end)),
    }));
    for (const piece of this.pieces) this.measure(piece);
    for (let start = 0; start <= length;) {
      const found = this.text.indexOf("\r", start);
      const end = found < 0 ? length : found;
      this.addParagraph(start, end);
      start = end + 1;
    }
    for (const line of this.lines) {
      this.textWidth = Math.max(this.textWidth, line.width);
      this.fullWidth = Math.max(this.fullWidth, line.x + line.width + rightMarginOf(line));
    }
    for (const line of this.lines) this.align(line, options.width ?? this.fullWidth);
    this.textHeight = this.measureHeight();
  }

  lineIndexOfChar(index: number): number {
    return lastWhere(this.lines, (line) => line.start <= index);
  }

  /** The nearest line. Leading belongs to the line above it. */
  lineIndexAt(y: number): number {
    return lastWhere(this.lines, (line) => line.top <= y);
  }

  /** Where a caret before the character at `index` stands on a line. */
  caretX(line: Line, index: number): number {
    if (index < line.contentEnd) return this.lefts[index];
    const last = line.contentEnd - 1;
    return last < line.start ? line.x : this.lefts[last] + this.widths[last];
  }

  /** The caret position on a line that is nearest to `x`. */
  caretIndexAt(line: Line, x: number): number {
    let index = line.start;
    while (index < line.contentEnd && x > this.lefts[index] + this.widths[index] / 2) index++;
    return isTrailSurrogate(this.text, index) ? index + 1 : index;
  }

  private measure({ start, end, style, font }: Piece): void {
    const spacing = twips(style.letterSpacing);
    for (let index = start; index < end; index++) {
      const code = this.text.codePointAt(index);
      const advance = code === 13 || code === 9 || isTrailSurrogate(this.text, index) ? undefined : font.advance(code);
      if (advance === undefined) continue;
      const kerning = style.kerning && index + 1 < end ? font.kerning(code, this.text.codePointAt(index + 1)) : 0;
      this.widths[index] = advance + kerning + spacing;
      this.shown[index] = 1;
    }
  }

  private pieceIndexAt(index: number): number {
    return lastWhere(this.pieces, (piece) => piece.start <= index);
  }

  private piecesIn(start: number, end: number): Piece[] {
    return this.pieces
      .slice(this.pieceIndexAt(start), this.pieceIndexAt(Math.max(start, end - 1)) + 1)
      .map((piece) => ({ ...piece, start: Math.max(start, piece.start), end: Math.min(end, piece.end) }));
  }

  private addParagraph(first: number, end: number): void {
    const { style } = this.pieces[this.pieceIndexAt(first)];
    const { width, wordWrap } = this.options;
    const bullet = style.bullet && first < this.text.length;
    const margin = Math.max(0, twips(style.leftMargin)) + twips(style.blockIndent) + (bullet ? BULLET_INDENT : 0);
    const right = wordWrap ? width - Math.max(0, twips(style.rightMargin)) : Infinity;
    let start = first;
    do {
      const x = Math.max(0, margin + (start === first ? twips(style.indent) : 0));
      const contentEnd = this.fillLine(start, end, x, right, style);
      const pieces = this.piecesIn(start, contentEnd);
      const above = this.lines.at(-1);
      const line: Line = {
        start,
        end: contentEnd === end ? Math.min(end + 1, this.text.length) : contentEnd,
        contentEnd,
        style,
        pieces,
        hasBullet: bullet && start === first,
        x,
        width: 0,
        top: above ? bottomOf(above) + above.leading : 0,
        ascent: pieces.reduce((most, piece) => Math.max(most, piece.font.ascent), 0),
        descent: pieces.reduce((most, piece) => Math.max(most, piece.font.descent), 0),
        leading: twips(style.leading),
      };
      line.width = this.caretX(line, contentEnd) - x;
      this.lines.push(line);
      start = contentEnd;
    } while (start < end);
  }

  /** Places characters from `left` until one passes `right`, and returns where the line ends. */
  private fillLine(start: number, end: number, left: number, right: number, style: TextStyle): number {
    const { text, lefts, widths } = this;
    let lastBreak = start;
    for (let index = start, x = left; index < end; x += widths[index++]) {
      if (text[index] === "\t") widths[index] = tabWidth(x - left, style);
      lefts[index] = x;
      if (index === start || right === Infinity) continue;
      if (canBreakBefore(text, index)) lastBreak = index;
      // Spaces hang over the edge.
      const hangs = widths[index] === 0 || text[index] === " ";
      if (x + widths[index] > right && !hangs) return lastBreak > start ? lastBreak : index;
    }
    return end;
  }

  private align(line: Line, width: number): void {
    const { align, bullet } = line.style;
    if (bullet || (align !== "center" && align !== "right" && align !== "justify")) return;
    let inkEnd = line.contentEnd;
    while (inkEnd > line.start && this.text[inkEnd - 1] === " ") inkEnd--;
    const slack = Math.max(0, width - rightMarginOf(line) - this.caretX(line, inkEnd));
    if (align === "justify") {
      if (line.end === line.contentEnd && line.end < this.text.length) this.spread(line, inkEnd, slack);
      return;
    }
    const shift = align === "center" ? slack >> 1 : Math.max(0, slack - this.options.rightInset);
    line.x += shift;
    for (let index = line.start; index < line.contentEnd; index++) this.lefts[index] += shift;
  }

  private spread(line: Line, inkEnd: number, slack: number): void {
    const gaps = this.text.slice(line.start, inkEnd).split(" ").length - 1;
    let shift = 0;
    for (let index = line.start; index < line.contentEnd; index++) {
      this.lefts[index] += shift;
      const extra = index < inkEnd && this.text[index] === " " ? Math.floor(slack / gaps) : 0;
      this.widths[index] += extra;
      shift += extra;
    }
    line.width += shift;
  }

  /** An empty last line counts only where it can be typed on, and leading follows the last line only if it is the first. */
  private measureHeight(): number {
    const { lines } = this;
    const count = lines.length - (lines.at(-1).start === this.text.length && !this.options.editable ? 1 : 0);
    return count === 0 ? 0 : bottomOf(lines[count - 1]) + (count === 1 ? lines[0].leading : 0);
  }
}

export function isTrailSurrogate(text: string, index: number): boolean {
  return index > 0 && text.codePointAt(index - 1) > 0xffff;
}

function tabWidth(x: number, { tabStops, size }: TextStyle): number {
  const step = Math.max(1, twips(size * TAB_WIDTH));
  return tabStops.length > 0 ? (tabStops.map(twips).find((stop) => stop > x) ?? x) - x : step - (x % step);
}
