import type { AffineValues } from "../Affine.js";
import type { Region } from "../pixels/region.js";
import { TWIPS_PER_PIXEL } from "../units.js";
import { embeddedFonts } from "./fontRegistry.js";
import { bottomOf, Layout, type Line } from "./layout.js";
import { lastWhere, StyledText } from "./StyledText.js";
import { DEFAULT_STYLE, type TextStyle } from "./TextStyle.js";

/** Between a field's edges and its text. */
export const GUTTER = 2 * TWIPS_PER_PIXEL;
/** What an input field that sizes itself adds for the caret. */
const CARET_ROOM = 2.5 * TWIPS_PER_PIXEL;

/** What a box needs of the field that shows it. */
export interface BoxOwner {
  /** The field's matrix on the stage. */
  placement(): AffineValues;
  /** The text or its look changed. */
  changed(): void;
  scrolled(): void;
}

export interface BoxSettings {
  autoSize: string;
  wordWrap: boolean;
  embedFonts: boolean;
  password: boolean;
  editable: boolean;
  defaultStyle: TextStyle;
}

/** Text in a frame that scrolls over it, with a selection. Lengths are in twips, in the field's coordinates. */
export class TextBox {
  content = new StyledText();
  readonly settings: Readonly<BoxSettings> = {
    autoSize: "none",
    wordWrap: false,
    embedFonts: false,
    password: false,
    editable: false,
    defaultStyle: DEFAULT_STYLE,
  };
  /** Out of date until `settle` is called. */
  readonly frame: Region = { x: 0, y: 0, width: 100 * TWIPS_PER_PIXEL, height: 100 * TWIPS_PER_PIXEL };
  /** The selection runs from where it began to the caret. */
  anchor = 0;
  caret = 0;
  /** How much wider than usual device text is laid out: it keeps its proportions under an uneven scale. */
  stretch = 1;

  private readonly owner: BoxOwner;
  private cached: Layout = null;
  private rightInset = 1;
  private fontCount = 0;
  private settled = true;
  private firstLine = 1;
  private scrolledPixels = 0;

  constructor(owner: BoxOwner) {
    this.owner = owner;
  }

  get layout(): Layout {
    const { settings } = this;
    this.followSurroundings();
    const { stretch, rightInset } = this;
    const width = settings.autoSize === "none" || settings.wordWrap ? Math.round(this.innerWidth / stretch) : null;
    return (this.cached ??= new Layout(this.content, { ...settings, width, rightInset }));
  }

  /** Drops the layout when a font has arrived, or device text has been scaled. */
  private followSurroundings(): void {
    let stretch = 1;
    let rightInset = 1;
    if (!this.settings.embedFonts) {
      const { a, d } = this.owner.placement();
      if (a > 0 && d > 0 && Math.abs(d / a - 1) > 1e-3) stretch = d / a;
      rightInset = d > 0 ? Math.round(TWIPS_PER_PIXEL / d) : 0;
    }
    const fontCount = embeddedFonts().length;
    if (stretch === this.stretch && rightInset === this.rightInset && fontCount === this.fontCount) return;
    this.stretch = stretch;
    this.rightInset = rightInset;
    this.fontCount = fontCount;
    if (this.cached) this.invalidate();
  }

  get innerWidth(): number {
    return Math.max(0, this.frame.width - 2 * GUTTER);
  }

  get innerHeight(): number {
    return this.frame.height - 2 * GUTTER;
  }

  get selectionStart(): number {
    return Math.min(this.anchor, this.caret);
  }

  get selectionEnd(): number {
    return Math.max(this.anchor, this.caret);
  }

  get scrollV(): number {
    return this.firstLine === 1 ? 1 : Math.min(this.firstLine, this.maxScrollV);
  }

  /** In pixels. */
  get scrollH(): number {
    return this.scrolledPixels && Math.min(this.scrolledPixels, this.maxScrollH);
  }

  get maxScrollV(): number {
    const { lines, textHeight } = this.layout;
    const hidden = textHeight - this.innerHeight;
    return hidden <= 0 ? 1 : Math.min(lines.length, lastWhere(lines, (line) => line.top < hidden) + 2);
  }

  /** In pixels. An input field scrolls on by a quarter of its width. */
  get maxScrollH(): number {
    if (this.settings.wordWrap) return 0;
    const room = this.innerWidth * (this.settings.editable ? 0.75 : 1);
    return Math.max(0, Math.trunc((this.layout.fullWidth * this.stretch - room) / TWIPS_PER_PIXEL));
  }

  get bottomScrollV(): number {
    const limit = this.scrollY + this.innerHeight;
    return Math.max(this.scrollV, lastWhere(this.layout.lines, (line) => bottomOf(line) <= limit) + 1);
  }

  /** How much of the text lies above the frame. */
  get scrollY(): number {
    return this.layout.lines[this.scrollV - 1].top;
  }

  configure(change: Partial<BoxSettings>): void {
    if (Object.entries(change).every(([name, value]) => this.settings[name as keyof BoxSettings] === value)) return;
    Object.assign(this.settings, change);
    this.invalidate();
  }

  setContent(content: StyledText): void {
    this.content = content;
    this.invalidate();
  }

  /** Call it after changing the content or the frame. */
  invalidate(): void {
    this.cached = null;
    this.settled = false;
    this.anchor = Math.min(this.anchor, this.content.length);
    this.caret = Math.min(this.caret, this.content.length);
    this.owner.changed();
  }

  /** Fits the frame to the text. Flash does so only when the frame is needed, and programs rely on the delay. */
  settle(): Region {
    const { frame } = this;
    const { autoSize, wordWrap, editable } = this.settings;
    if (autoSize === "none") return frame;
    const { textHeight, fullWidth } = this.layout;
    if (this.settled) return frame;
    this.settled = true;
    frame.height = textHeight + 2 * GUTTER;
    if (wordWrap) return frame;
    const width = Math.round(fullWidth * this.stretch) + 2 * GUTTER + (editable ? CARET_ROOM : 0);
    if (autoSize !== "left") frame.x += Math.trunc((frame.width - width) / (autoSize === "center" ? 2 : 1));
    frame.width = width;
    return frame;
  }

  resize(size: { width: number } | { height: number }): void {
    Object.assign(this.settle(), size);
    this.invalidate();
  }

  select(anchor: number, caret: number = anchor): void {
    this.anchor = Math.max(0, Math.min(anchor, this.content.length));
    this.caret = Math.max(0, Math.min(caret, this.content.length));
    this.owner.changed();
  }

  /** Returns whether that moved the text. */
  scrollTo(line: number, pixels: number): boolean {
    const { scrollV, scrollH } = this;
    this.firstLine = Math.max(1, Math.min(line, this.maxScrollV));
    this.scrolledPixels = Math.max(0, Math.min(pixels, this.maxScrollH));
    const moved = this.firstLine !== scrollV || this.scrolledPixels !== scrollH;
    if (moved) this.owner.scrolled();
    return moved;
  }

  revealCaret(): void {
    this.settle();
    const { layout, caret, scrollV, scrollH, innerWidth } = this;
    const index = layout.lineIndexOfChar(caret);
    const line = layout.lines[index];
    let first = Math.min(scrollV - 1, index);
    while (first < index && bottomOf(line) - layout.lines[first].top > this.innerHeight) first++;
    const x = layout.caretX(line, caret) * this.stretch;
    const offset = x - scrollH * TWIPS_PER_PIXEL;
    const left =
      offset < 0 ? x - innerWidth / 4 : offset > innerWidth ? x - innerWidth * 0.75 : scrollH * TWIPS_PER_PIXEL;
    this.scrollTo(first + 1, Math.ceil(left / TWIPS_PER_PIXEL));
  }

  /** The nearest line to a point of the field, given in pixels. */
  lineIndexAt(y: number): number {
    return this.layout.lineIndexAt(y * TWIPS_PER_PIXEL - this.frame.y - GUTTER + this.scrollY);
  }

  /** The layout's x for one of the field, given in pixels, when the text is scrolled by `scrollH`. */
  layoutX(x: number, scrollH: number): number {
    return ((x + scrollH) * TWIPS_PER_PIXEL - this.frame.x - GUTTER) / this.stretch;
  }

  caretIndexAt(x: number, y: number): number {
    const { layout } = this;
    return layout.caretIndexAt(layout.lines[this.lineIndexAt(y)], this.layoutX(x, this.scrollH));
  }

  /** Whether a point, in pixels, is inside the gutter. */
  isOverText(x: number, y: number): boolean {
    const across = x * TWIPS_PER_PIXEL - this.frame.x - GUTTER;
    const down = y * TWIPS_PER_PIXEL - this.frame.y - GUTTER;
    return across >= 0 && across <= this.innerWidth && down >= 0 && down <= this.innerHeight;
  }

  /** The character at a point, in pixels, or -1. A character's right edge is its own. */
  charIndexAt(x: number, y: number, scrollH: number): number {
    if (!this.isOverText(x, y) || this.content.length === 0) return -1;
    const { lines, lefts, widths } = this.layout;
    const line: Line = lines[this.lineIndexAt(y)];
    const across = this.layoutX(x, scrollH);
    if (across === 0) return line.start;
    for (let index = line.start; index < line.contentEnd; index++) {
      if (across > lefts[index] && across <= lefts[index] + widths[index]) return index;
    }
    return -1;
  }

  /** In pixels, or null for a character that doesn't show. Flash leaves the horizontal scroll out of it. */
  charBounds(index: number): Region {
    const { layout, frame } = this;
    const lineIndex = layout.lineIndexOfChar(index);
    if (!layout.widths[index] || lineIndex < this.scrollV - 1) return null;
    const line = layout.lines[lineIndex];
    return {
      x: (frame.x + GUTTER + layout.lefts[index] * this.stretch) / TWIPS_PER_PIXEL,
      y: (frame.y + GUTTER + line.top - this.scrollY) / TWIPS_PER_PIXEL,
      width: (layout.widths[index] * this.stretch) / TWIPS_PER_PIXEL,
      height: (line.ascent + line.descent) / TWIPS_PER_PIXEL,
    };
  }
}
