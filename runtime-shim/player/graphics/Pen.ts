import { truncateToTwips as snap } from "../units.js";
import { type Drawing, Figure } from "./Drawing.js";
import type { Path } from "./Path.js";
import type { LineStyle, Paint } from "./styles.js";

/** Records the commands of a Graphics into figures. Each segment goes to the open fill and to the open stroke. */
export class Pen {
  readonly drawing: Drawing;
  fillPaint: Paint = null;
  line: LineStyle = null;
  private linePaint: Paint = null;
  private x = 0;
  private y = 0;
  /** Where the fill's present outline began. */
  private startX = 0;
  private startY = 0;
  private nonZero = false;
  private fill: Figure = null;
  private stroke: Figure = null;
  /** The figures' paths, while the pen is in the middle of an outline of theirs. */
  private fillPath: Path = null;
  private strokePath: Path = null;

  constructor(drawing: Drawing) {
    this.drawing = drawing;
  }

  /** Ends the open fill. Null begins no other. */
  beginFill(paint: Paint): void {
    this.closeOutline();
    this.fillPaint = paint;
    this.fill = null;
    this.nonZero = false;
    // Strokes from here on lie over the new fill.
    if (paint) this.stroke = this.strokePath = null;
  }

  setLine(line: LineStyle, paint: Paint): void {
    this.line = line;
    this.linePaint = paint;
    this.stroke = this.strokePath = null;
  }

  /** Takes up another pen's styles and place. */
  continueFrom(other: Pen): void {
    this.beginFill(other.fillPaint);
    this.setLine(other.line, other.linePaint);
    this.moveTo(other.x, other.y);
  }

  /** Has the outlines that follow filled apart from the earlier ones, by their own rule. */
  separate(nonZero: boolean): void {
    this.beginFill(this.fillPaint);
    this.nonZero = nonZero;
  }

  moveTo(x: number, y: number): void {
    this.closeOutline();
    this.strokePath = null;
    this.x = snap(x);
    this.y = snap(y);
  }

  lineTo(x: number, y: number): void {
    this.segmentTo(snap(x), snap(y));
    this.fillPath?.lineTo(this.x, this.y);
    this.strokePath?.lineTo(this.x, this.y);
  }

  curveTo(controlX: number, controlY: number, x: number, y: number): void {
    this.segmentTo(snap(x), snap(y));
    this.fillPath?.curveTo(snap(controlX), snap(controlY), this.x, this.y);
    this.strokePath?.curveTo(snap(controlX), snap(controlY), this.x, this.y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.segmentTo(snap(x), snap(y));
    this.fillPath?.cubicTo(snap(x1), snap(y1), snap(x2), snap(y2), this.x, this.y);
    this.strokePath?.cubicTo(snap(x1), snap(y1), snap(x2), snap(y2), this.x, this.y);
  }

  private segmentTo(x: number, y: number): void {
    const { drawing } = this;
    if (this.fillPaint && !this.fillPath) {
      this.fill ??= drawing.add(new Figure(this.fillPaint));
      this.fill.nonZero = this.nonZero;
      this.fillPath = this.fill.path;
      this.fillPath.moveTo((this.startX = this.x), (this.startY = this.y));
    }
    if (this.line && !this.strokePath) {
      this.stroke ??= drawing.add(new Figure(this.linePaint, this.line));
      this.strokePath = this.stroke.path;
      this.strokePath.moveTo(this.x, this.y);
    }
    if (!this.fillPaint && !this.line) {
      drawing.blankBounds.addPoint(this.x, this.y);
      drawing.blankBounds.addPoint(x, y);
    }
    this.x = x;
    this.y = y;
    drawing.changed();
  }

  /** Flash closes a fill's outline with a line in the present style. */
  private closeOutline(): void {
    if (!this.fillPath) return;
    if (this.x !== this.startX || this.y !== this.startY) {
      this.segmentTo(this.startX, this.startY);
      this.fillPath.lineTo(this.x, this.y);
      this.strokePath?.lineTo(this.x, this.y);
    }
    this.fillPath = null;
  }
}
