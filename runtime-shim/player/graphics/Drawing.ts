import { Bounds } from "../Bounds.js";
import type { FigureCache } from "../render/figures.js";
import { Path } from "./Path.js";
import { fillContains, strokeContains } from "./pathContains.js";
import type { BitmapPaint, LineStyle, Paint } from "./styles.js";

/** One filled or stroked path. */
export class Figure {
  readonly path: Path;
  readonly paint: Paint;
  /** Null for a fill. */
  readonly line: LineStyle;
  nonZero = false;
  /** Whether it shares its edges with others, so that smoothing them would leave seams. */
  isTile = false;
  /** What the renderer keeps for it. */
  cache: FigureCache = null;

  constructor(paint: Paint, line: LineStyle = null, path: Path = new Path()) {
    this.paint = paint;
    this.line = line;
    this.path = path;
  }
}

const strokeBox = /* @__PURE__ */ new Bounds();

/** Vector content: figures from the back. Several display objects may share one. */
export class Drawing {
  figures: Figure[] = [];
  /** Outlines drawn with neither fill nor line. They count for bounds only. */
  readonly blankBounds = new Bounds();
  /** How far any stroke may reach from its path, at its corners too. */
  reach = 0;
  hasStrokes = false;
  /** Set when it may paint outside the bounds that code sees. */
  paintedBounds: Bounds = null;
  private version = 0;
  private bitmaps: BitmapPaint[] = null;
  private bitmapStamp = 0;
  private readonly edgeBounds = new Bounds();
  private readonly strokeBounds = new Bounds();
  private measuredVersion = -1;

  add(figure: Figure): Figure {
    const { paint, line } = figure;
    this.figures.push(figure);
    if (paint.kind === "bitmap" && this.bitmaps?.at(-1)?.source !== paint.source) (this.bitmaps ??= []).push(paint);
    if (line) this.hasStrokes = true;
    if (line)
      this.reach = Math.max(
        this.reach,
        (line.thickness / 2) * (line.joints === "miter" ? Math.max(line.miterLimit, 1.5) : 1.5),
      );
    this.changed();
    return figure;
  }

  /** Itself, or a copy if it is shared. */
  editable(): Drawing {
    return this;
  }

  /** Call it after adding to a figure's path. */
  changed(): void {
    this.version++;
  }

  clear(): void {
    this.figures = [];
    this.bitmaps = null;
    this.reach = 0;
    this.hasStrokes = false;
    this.blankBounds.clear();
    this.changed();
  }

  /** Goes up with every change, those to the pixels of its bitmaps included. */
  currentVersion(): number {
    if (!this.bitmaps) return this.version;
    let stamp = 0;
    for (const { source } of this.bitmaps) stamp += source.$surface ? source.$surface.version + 1 : 0;
    if (stamp !== this.bitmapStamp) this.changed();
    this.bitmapStamp = stamp;
    return this.version;
  }

  addBounds(out: Bounds, withStrokes: boolean): void {
    if (this.measuredVersion !== this.version) this.measure();
    out.add(withStrokes ? this.strokeBounds : this.edgeBounds);
  }

  contains(x: number, y: number): boolean {
    for (const { path, line, nonZero } of this.figures) {
      const radius = line ? Math.max(line.thickness, 1) / 2 : 0;
      if (!strokeBox.copy(path.bounds).grow(radius).contains(x, y)) continue;
      if (line ? strokeContains(path, radius, x, y) : fillContains(path, nonZero, x, y)) return true;
    }
    return false;
  }

  private measure(): void {
    this.measuredVersion = this.version;
    this.edgeBounds.copy(this.blankBounds);
    this.strokeBounds.copy(this.blankBounds);
    for (const { path, line } of this.figures) {
      this.edgeBounds.add(path.bounds);
      this.strokeBounds.add(line ? strokeBox.copy(path.bounds).grow(line.thickness / 2) : path.bounds);
    }
  }
}
