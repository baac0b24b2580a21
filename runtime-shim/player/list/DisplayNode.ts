import type { ASObject } from "../../as3/types.js";
import { Affine, type AffineValues } from "../Affine.js";
import type { Bounds } from "../Bounds.js";
import { activePlayer } from "../current.js";
import type { Drawing } from "../graphics/Drawing.js";
import type { Brush } from "../render/Brush.js";
import { boundsOf, worldBounds, worldMatrix } from "./geometry.js";
import { Placement } from "./Placement.js";
import type { Painter } from "../render/Painter.js";
import type { RenderNode } from "../render/RenderNode.js";
import type { Slot } from "../timeline/Slot.js";
import { type ColorValues, NO_TINT, Tint } from "../Tint.js";
import { roundToTwips, toFixed8, truncateToTwips } from "../units.js";
import type { AccessibilityProperties } from "../../flash/accessibility/AccessibilityProperties.js";
import { EventDispatcher } from "../../flash/events/EventDispatcher.js";
import { BitmapFilter } from "../../flash/filters/BitmapFilter.js";
import type { Matrix3D } from "../../flash/geom/Matrix3D.js";
import type { PerspectiveProjection } from "../../flash/geom/PerspectiveProjection.js";
import { Point } from "../../flash/geom/Point.js";
import type { LoaderInfo } from "../../flash/display/LoaderInfo.js";
import type { Stage } from "../../flash/display/Stage.js";
import type { DisplayObject } from "../../flash/display/DisplayObject.js";

const FRAME_EVENTS = ["enterFrame", "frameConstructed", "exitFrame", "render"];

/** A display object as the player sees it. DisplayObject adds what a program sees. */
export class DisplayNode extends EventDispatcher {
  /** A container, or the button that shows this object. */
  $parent: DisplayObject = null;
  /** From the back. Null for a class that has none. */
  $children: DisplayObject[] = null;
  readonly $matrix = new Placement();
  $alpha = 1;
  /** The rest of the colour transform, or null. Its own `alphaMultiplier` is 1. */
  $color: Tint = null;
  $visible = true;
  $blendMode = "normal";
  $filters: BitmapFilter[] = null;
  $cacheAsBitmap = false;
  $opaqueBackground: number = null;
  $scrollRect: Bounds = null;
  $nextScrollRect: Bounds = null;
  $scale9Grid: Bounds = null;
  $mask: DisplayObject = null;
  /** The object that this one masks; or its own parent, if a timeline made it a mask of its siblings. */
  $maskee: DisplayObject = null;
  $drawing: Drawing = null;
  /** Goes up when the object is placed, coloured or masked differently. */
  $version = 0;
  /** Goes up when its own content changes. */
  $revision = 0;
  /** What the stage's renderer remembers of it. */
  $node: RenderNode = null;
  /** Set on a root only. */
  $loaderInfo: LoaderInfo = null;
  /** A number stands for Flash's "instance" and that number. */
  $name: string | number = null;
  $depthValues: Record<"z" | "rotationX" | "rotationY" | "scaleZ", number> = null;
  $matrix3D: Matrix3D = null;
  $perspective: PerspectiveProjection = null;
  $accessibilityProperties: AccessibilityProperties = null;
  $metaData: ASObject = null;
  /** Set when art placed it. */
  $slot: Slot = null;
  /** Code has moved or coloured it, so its timeline no longer does. */
  $isSetByCode = false;

  /** Adds the box around the object's own content, without its children, in its own coordinates. */
  $addContentBounds(out: Bounds, withStrokes: boolean): void {
    this.$drawing?.addBounds(out, withStrokes);
  }

  $hitsContent(x: number, y: number): boolean {
    return this.$drawing?.contains(x, y) ?? false;
  }

  /** Draws content other than `$drawing`, with the brush's context in the object's coordinates. */
  $drawContent?(brush: Brush): void;

  /** Draws the object's own content. `matrix` leads to the canvas. */
  $paint(this: DisplayObject, painter: Painter, matrix: Affine): void {
    painter.paintContent(this, matrix);
  }

  /** A number that is different whenever the content is. */
  $contentVersion(): number {
    return this.$drawing ? this.$revision + this.$drawing.currentVersion() : this.$revision;
  }

  $invalidate(): void {
    this.$revision++;
  }

  $setX(pixels: number): void {
    this.$isSetByCode = true;
    const x = truncateToTwips(pixels);
    if (x !== this.$matrix.tx) this.$version++;
    this.$matrix.tx = x;
  }

  $setY(pixels: number): void {
    this.$isSetByCode = true;
    const y = truncateToTwips(pixels);
    if (y !== this.$matrix.ty) this.$version++;
    this.$matrix.ty = y;
  }

  $setMatrix(values: AffineValues): void {
    this.$isSetByCode = true;
    this.$matrix.setMatrix(values);
    this.$version++;
  }

  $resize(this: DisplayObject, width: number, height: number): void {
    this.$isSetByCode = true;
    this.$matrix.resize(this.$boundsIn(new Affine()), width, height);
    this.$version++;
  }

  $inDepth(): DisplayObject["$depthValues"] {
    this.$isSetByCode = true;
    this.$version++;
    return (this.$depthValues ??= { z: 0, rotationX: 0, rotationY: 0, scaleZ: 1 });
  }

  $setMask(this: DisplayObject, mask: DisplayObject): void {
    mask?.$maskee?.$setMask(null);
    if (this.$mask?.$maskee === this) {
      this.$mask.$maskee = null;
      this.$mask.$version++;
    }
    this.$mask = mask;
    this.$version++;
    this.$invalidate();
    if (!mask) return;
    mask.$maskee = this;
    mask.$version++;
    if (mask.$node) mask.$parent?.$node?.vacate(mask.$node);
  }

  $worldMatrix(this: DisplayObject, out: Affine): Affine {
    return worldMatrix(this, out);
  }

  $boundsIn(this: DisplayObject, matrix: Affine): Bounds {
    return boundsOf(this, matrix);
  }

  /** What `Transform.pixelBounds` measures. */
  $drawnBounds(this: DisplayObject): Bounds {
    return worldBounds(this);
  }

  $getColorTransform(): Tint {
    const tint = new Tint().copy(this.$color ?? NO_TINT);
    tint.alphaMultiplier = this.$alpha;
    return tint;
  }

  $setColorTransform(values: ColorValues): void {
    this.$isSetByCode = true;
    const tint = new Tint();
    for (const channel of ["red", "green", "blue", "alpha"] as const) {
      tint[`${channel}Multiplier`] = toFixed8(values[`${channel}Multiplier`]);
      tint[`${channel}Offset`] = (values[`${channel}Offset`] << 16) >> 16;
    }
    this.$alpha = tint.alphaMultiplier;
    tint.alphaMultiplier = 1;
    this.$color = tint.onlyFades ? null : tint;
    this.$version++;
  }

  $concatenatedColor(): Tint {
    return (this.$parent?.$concatenatedColor() ?? new Tint()).after(this.$getColorTransform());
  }

  $mousePoint(this: DisplayObject): Point {
    const stage = this.$stage() ?? activePlayer()?.stage;
    return mapPoint(this.$worldMatrix(new Affine()).invert(), stage?.$mouse ?? new Point());
  }

  $fullName(): string {
    return typeof this.$name === "number" ? `instance${this.$name}` : this.$name;
  }

  $root(this: DisplayObject): DisplayObject {
    return this.$loaderInfo ? this : (this.$parent?.$root() ?? null);
  }

  $stage(): Stage {
    return this.$parent ? this.$parent.$stage() : null;
  }

  $isContainer(): boolean {
    return false;
  }

  /** Whether the name was given by a timeline, and so can't be changed. */
  $hasFixedName(): boolean {
    return this.$slot !== null || (this.$name === "root1" && this.$loaderInfo !== null);
  }

  override $eventParent(): EventDispatcher {
    return this.$parent;
  }

  override $hearsBroadcast(type: string): boolean {
    return FRAME_EVENTS.includes(type) || super.$hearsBroadcast(type);
  }
}

export function mapPoint(matrix: Affine, point: { x: number; y: number }): Point {
  const x = truncateToTwips(point.x);
  const y = truncateToTwips(point.y);
  return new Point(roundToTwips(matrix.mapX(x, y)), roundToTwips(matrix.mapY(x, y)));
}
