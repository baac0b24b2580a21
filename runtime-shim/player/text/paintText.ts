import { currentPlayer } from "../current.js";
import type { Brush } from "../render/Brush.js";
import { TWIPS_PER_PIXEL } from "../units.js";
import type { OutlineFont } from "./fonts/OutlineFont.js";
import { bottomOf, BULLET_INDENT, type Layout, type Line, type Piece } from "./layout.js";
import type { Run } from "./StyledText.js";
import { GUTTER, type TextBox } from "./TextBox.js";
import { type StyleChange } from "./TextStyle.js";

export interface TextLook {
  /** Colours, or null for none. */
  background: number | null;
  border: number | null;
  selection: number | null;
  caret: boolean;
  /** Lines whose ascent is less than this many twips start on whole pixels. */
  snapBelow: number;
  /** A stretch drawn in another colour or underlined: the link under the mouse, or text being composed. */
  accent: (Omit<Run, "style"> & { change: StyleChange }) | null;
}

/** In twips. A line this near to a whole pixel goes onto it, which keeps a right-aligned pixel font crisp. */
const NEAR_PIXEL = 1.5;
const SELECTED_TEXT = 0xffffff;
/** How far device text may lean before Flash stops drawing it. */
const MOST_SHEAR = 0.01;

/** Draws a line one canvas pixel wide, on whole pixels, through points given as x, y, x, y and so on. */
function hairline(context: CanvasRenderingContext2D, color: string, ...points: number[]): void {
  const { a, b, c, d, e, f } = context.getTransform();
  const placed: [x: number, y: number][] = [];
  for (let index = 0; index < points.length; index += 2) {
    const [x, y] = [points[index], points[index + 1]];
    placed.push([Math.round(a * x + c * y + e - 0.01), Math.round(b * x + d * y + f - 0.01)]);
  }
  const segments = placed.slice(1).map((end, index) => [...placed[index], ...end]);
  context.save();
  context.resetTransform();
  context.beginPath();
  if (segments.every(([x1, y1, x2, y2]) => x1 === x2 || y1 === y2)) {
    // A stroke this thin has soft corners.
    for (const [x1, y1, x2, y2] of segments)
      context.rect(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1);
    context.fillStyle = color;
    context.fill();
  } else {
    for (const [x, y] of placed) context.lineTo(x + 0.5, y + 0.5);
    context.strokeStyle = color;
    context.lineWidth = 1;
    context.stroke();
  }
  context.restore();
}

/** In pixels from the start of the line's baseline. */
function glyphPath(layout: Layout, line: Line, piece: Piece, font: OutlineFont): Path2D {
  const path = currentPlayer().host.createPath();
  const scale = piece.style.size / font.unitsPerEm;
  for (let index = piece.start; index < piece.end; index++) {
    if (!layout.shown[index]) continue;
    const x = (layout.lefts[index] - line.x) / TWIPS_PER_PIXEL;
    for (const step of font.glyphs.get(layout.text.codePointAt(index)).outline) {
      if (step[0] === "Q")
        path.quadraticCurveTo(x + step[1] * scale, step[2] * scale, x + step[3] * scale, step[4] * scale);
      else if (step[0] === "L") path.lineTo(x + step[1] * scale, step[2] * scale);
      else path.moveTo(x + step[1] * scale, step[2] * scale);
    }
  }
  return path;
}

/** Whole words go to the canvas, so that it can join and order their letters. */
function fillWords(context: CanvasRenderingContext2D, layout: Layout, line: Line, piece: Piece): void {
  context.font = piece.font.css;
  const units = piece.style.letterSpacing || piece.style.kerning ? /\P{Cc}/gu : /[^\p{Cc} ]+/gu;
  for (const word of layout.text.slice(piece.start, piece.end).matchAll(units)) {
    context.fillText(word[0], (layout.lefts[piece.start + word.index] - line.x) / TWIPS_PER_PIXEL, 0);
  }
}

/** Cuts a piece wherever one of `marks` falls inside it. */
function splitPiece(piece: Piece, marks: number[]): Piece[] {
  const cuts = marks.filter((mark) => mark > piece.start && mark < piece.end);
  if (cuts.length === 0) return [piece];
  return [piece.start, ...cuts].map((start, index) => ({
    ...piece,
    start,
    end: cuts[index] ?? piece.end,
    path: null as Path2D,
  }));
}

function paintLine(brush: Brush, box: TextBox, layout: Layout, line: Line, look: TextLook, marks: number[]): void {
  const { context } = brush;
  const { accent } = look;
  for (const piece of line.pieces.flatMap((whole) => splitPiece(whole, marks))) {
    const { start, end, style, font } = piece;
    const change = accent && start >= accent.start && start < accent.end ? accent.change : style;
    const selected = look.selection !== null && start >= box.selectionStart && start < box.selectionEnd;
    const color = brush.css(selected ? SELECTED_TEXT : (change.color ?? style.color) & 0xffffff);
    context.fillStyle = color;
    if (font.outlines) context.fill((piece.path ??= glyphPath(layout, line, piece, font.outlines)));
    else if (font.css) fillWords(context, layout, line, piece);
    if ((change.underline ?? style.underline) && end > start) {
      const [left, right] = [start, end].map((index) => (layout.caretX(line, index) - line.x) / TWIPS_PER_PIXEL);
      const y = line.descent / 2 / TWIPS_PER_PIXEL;
      if (right - left >= 1) hairline(context, color, left, y, right - 1, y);
    }
  }
  if (!line.hasBullet) return;
  const { size, color } = line.style;
  context.fillStyle = brush.css(color & 0xffffff);
  context.beginPath();
  context.arc(-BULLET_INDENT / 2 / TWIPS_PER_PIXEL + size * 0.18, -size * 0.34, size * 0.12, 0, 2 * Math.PI);
  context.fill();
}

function paintSelection(context: CanvasRenderingContext2D, box: TextBox, layout: Layout, line: Line): void {
  const start = Math.max(box.selectionStart, line.start);
  const end = Math.min(box.selectionEnd, line.contentEnd);
  if (start >= end) return;
  const left = layout.caretX(line, start);
  const height = line.ascent + line.descent + (box.selectionEnd > line.end ? line.leading : 0);
  context.fillRect(
    left / TWIPS_PER_PIXEL,
    line.top / TWIPS_PER_PIXEL,
    (layout.caretX(line, end) - left) / TWIPS_PER_PIXEL,
    height / TWIPS_PER_PIXEL,
  );
}

/** A line that the frame cuts shows only while its baseline is inside. */
function visibleLines(box: TextBox, layout: Layout): Line[] {
  const last = box.bottomScrollV;
  const next = layout.lines[last];
  const nearlyFits = next && next.top + next.ascent - box.scrollY <= box.innerHeight;
  return layout.lines.slice(box.scrollV - 1, nearlyFits ? last + 1 : last);
}

/** The context's origin is the top left of the text. */
function paintLines(brush: Brush, box: TextBox, lines: Line[], look: TextLook): void {
  const { context } = brush;
  const { layout } = box;
  const marks = look.accent ? [look.accent.start, look.accent.end] : [];
  if (look.selection !== null) {
    marks.push(box.selectionStart, box.selectionEnd);
    context.fillStyle = brush.css(look.selection);
    for (const line of lines) paintSelection(context, box, layout, line);
  }
  marks.sort((first, second) => first - second);
  const { a, b, c, d, e, f } = context.getTransform();
  context.fontKerning = "none";
  for (const line of lines) {
    const reach = b || c ? 0 : line.ascent < look.snapBelow ? 0.5 : (NEAR_PIXEL * Math.abs(a)) / TWIPS_PER_PIXEL;
    const place = (value: number): number => (Math.abs(value - Math.round(value)) <= reach ? Math.round(value) : value);
    const x = line.x / TWIPS_PER_PIXEL;
    const y = (line.top + line.ascent) / TWIPS_PER_PIXEL;
    context.setTransform(a, b, c, d, place(a * x + c * y + e), place(b * x + d * y + f));
    paintLine(brush, box, layout, line, look, marks);
  }
}

export function paintText(brush: Brush, box: TextBox, look: TextLook): void {
  const { context } = brush;
  const { a, b, c, d } = context.getTransform();
  const isUpright = a > 0 && d > 0 && Math.abs(b) < MOST_SHEAR * a && Math.abs(c) < MOST_SHEAR * d;
  if (!box.settings.embedFonts && !isUpright) return;
  const frame = box.settle();
  const [x, y, width, height] = [
    frame.x / TWIPS_PER_PIXEL,
    frame.y / TWIPS_PER_PIXEL,
    frame.width / TWIPS_PER_PIXEL,
    frame.height / TWIPS_PER_PIXEL,
  ];
  if (look.background !== null) {
    context.fillStyle = brush.css(look.background);
    context.fillRect(x, y, width, height);
  }
  if (look.border !== null)
    hairline(context, brush.css(look.border), x, y, x + width, y, x + width, y + height, x, y + height, x, y);

  const { layout, stretch } = box;
  const lines = visibleLines(box, layout);
  const left = (frame.x + GUTTER) / TWIPS_PER_PIXEL - box.scrollH;
  const top = (frame.y + GUTTER - box.scrollY) / TWIPS_PER_PIXEL;
  context.save();
  if (
    box.scrollH > 0 ||
    layout.fullWidth * stretch > box.innerWidth ||
    bottomOf(lines.at(-1)) - box.scrollY > box.innerHeight
  ) {
    context.beginPath();
    context.rect(x + GUTTER / TWIPS_PER_PIXEL, y, box.innerWidth / TWIPS_PER_PIXEL, height);
    context.clip();
  }
  context.transform(stretch, 0, 0, 1, left, top);
  paintLines(brush, box, lines, look);
  context.restore();

  const line = layout.lines[layout.lineIndexOfChar(box.caret)];
  const caretX = left + (layout.caretX(line, box.caret) * stretch) / TWIPS_PER_PIXEL;
  if (!look.caret || !lines.includes(line) || caretX < x || caretX > x + width) return;
  const { color } = box.content.runAt(Math.max(0, box.caret - 1))?.style ?? box.settings.defaultStyle;
  hairline(
    context,
    brush.css(color & 0xffffff),
    caretX,
    top + line.top / TWIPS_PER_PIXEL,
    caretX,
    Math.min(top + bottomOf(line) / TWIPS_PER_PIXEL, y + height) - 1,
  );
}
