import type { Stage } from "../../flash/display/Stage.js";
import type { Canvas } from "../../host/Host.js";
import { Affine } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import { ChangeTracker } from "./ChangeTracker.js";
import { Damage, SPILL } from "./Damage.js";
import { NO_INK } from "./Ink.js";
import { Painter } from "./Painter.js";
import { Target } from "./Target.js";

const FOCUS_COLOR = "#ffff00";
const FOCUS_THICKNESS = 3;

/** Keeps a canvas showing the stage, by drawing again only what has changed. */
export class StageRenderer {
  private readonly stage: Stage;
  private readonly target: Target;
  readonly painter: Painter;
  private readonly damage = new Damage();
  private readonly tracker = new ChangeTracker(this.damage);
  private readonly view = new Affine();
  private readonly cull = new Bounds();
  private readonly highlight = new Bounds();
  private stageVersion = -1;
  private background = "";

  constructor(stage: Stage, canvas: Canvas) {
    this.stage = stage;
    this.target = new Target(canvas);
    this.painter = new Painter(stage.$player.host, true);
  }

  /** Has the next `draw` start afresh, as it must when the canvas has lost its contents. */
  invalidate(): void {
    this.stageVersion = -1;
  }

  draw(): void {
    const { stage, damage, view, target } = this;
    const afresh = stage.$version !== this.stageVersion;
    if (afresh) this.fitCanvas();
    damage.reset(target.canvas.width, target.canvas.height);
    if (afresh) damage.addAll();
    const scale = Math.max(view.a, view.d);
    this.tracker.update(stage, view, scale, afresh);
    this.moveHighlight();
    for (let i = 0; i < damage.count; i++) this.drawRegion(damage.regions[i], scale);
  }

  private fitCanvas(): void {
    const { stage } = this;
    const { width, height, pixelRatio } = stage.$viewport;
    this.stageVersion = stage.$version;
    this.background = NO_INK.css(stage.$backgroundColor, 1);
    this.target.reset(Math.max(1, Math.round(width * pixelRatio)), Math.max(1, Math.round(height * pixelRatio)));
    this.view.compose(this.view.set(pixelRatio, 0, 0, pixelRatio, 0, 0), stage.$view);
  }

  private moveHighlight(): void {
    const { highlight, damage, cull: next } = this;
    const focus = this.stage.$highlighted();
    if (!focus && highlight.isEmpty) return;
    damage.add(highlight);
    if (focus) next.copy(focus.$highlightBounds()).transform(this.view);
    damage.add(focus ? highlight.copy(next) : highlight.clear());
  }

  private drawRegion(region: Bounds, scale: number): void {
    const { target, highlight } = this;
    const { context } = target;
    target.untransform();
    target.clipToBox(region.xMin, region.yMin, region.width, region.height);
    target.setAlpha(1);
    context.fillStyle = this.background;
    context.fillRect(region.xMin, region.yMin, region.width, region.height);
    this.painter.begin(target, region, scale, this.cull.copy(region).grow(SPILL));
    this.painter.smoothing = this.stage.$quality === "low" ? "never" : "asked";
    this.painter.paint(this.stage, this.view);
    if (highlight.width > 0) {
      const thickness = Math.min(
        FOCUS_THICKNESS * this.stage.$viewport.pixelRatio,
        highlight.width / 2,
        highlight.height / 2,
      );
      target.untransform();
      target.setAlpha(1);
      context.strokeStyle = FOCUS_COLOR;
      context.lineWidth = thickness;
      context.lineJoin = "miter";
      context.miterLimit = 2;
      context.strokeRect(
        highlight.xMin + thickness / 2,
        highlight.yMin + thickness / 2,
        highlight.width - thickness,
        highlight.height - thickness,
      );
    }
    target.restore();
  }
}
