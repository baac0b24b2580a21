import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { Affine } from "../Affine.js";

import { placeIn, worldMatrix } from "../list/geometry.js";
import type { Damage } from "./Damage.js";
import { applyEffects, measureContent } from "./measure.js";
import { RenderNode } from "./RenderNode.js";

/**
 * Compares the display list with what was last drawn, and notes the damage. It asks each object for its versions
 * instead of being told of changes: so a setter only counts, and a BitmapData needn't know who shows it.
 */
export class ChangeTracker {
  private readonly damage: Damage;
  private view: Affine = null;
  private scale = 1;
  private updates = 0;
  private readonly space = new Affine();

  constructor(damage: Damage) {
    this.damage = damage;
  }

  update(stage: DisplayObject, view: Affine, scale: number, viewChanged: boolean): void {
    this.updates++;
    this.view = view;
    this.scale = scale;
    this.visit(stage, view, viewChanged);
  }

  /** Returns whether the object looks different in its parent. */
  private visit(object: DisplayObject, outer: Affine, outerMoved: boolean): boolean {
    const node = (object.$node ??= new RenderNode());
    const { damage } = this;
    const version = object.$version;
    const placed = node.version !== version;
    node.version = version;
    if (!object.$visible && object.$maskee === null) {
      if (placed) damage.add(node.bounds);
      node.bounds.clear();
      return placed;
    }

    const moved = placed || outerMoved;
    const contentVersion = object.$contentVersion();
    const redrawn = node.contentVersion !== contentVersion;
    node.contentVersion = contentVersion;
    if (moved) placeIn(node.matrix, outer, object);

    const children = object.$children;
    const childChanged = children !== null && this.visitChildren(children, node, moved);
    const maskChanged = object.$mask !== null && this.visitMask(object.$mask, node, outerMoved, placed);
    if (redrawn || childChanged) node.appearance++;
    if (!moved && !redrawn && !childChanged && !maskChanged) return false;

    const changesWhole = moved || redrawn || maskChanged || spreadsChanges(object);
    if (changesWhole) damage.add(node.bounds);
    this.measure(object, node);
    if (changesWhole) damage.add(node.bounds);
    return placed || redrawn || childChanged || maskChanged;
  }

  private visitChildren(children: DisplayObject[], node: RenderNode, moved: boolean): boolean {
    let changed = false;
    if (node.vacated) {
      this.damage.add(node.vacated);
      node.vacated = null;
      changed = true;
    }
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      if (child.$maskee === null && this.visit(child, node.matrix, moved)) changed = true;
    }
    return changed;
  }

  /** A mask is visited from the object that it masks, since it may lie anywhere in the list, or outside it. */
  private visitMask(mask: DisplayObject, node: RenderNode, outerMoved: boolean, placed: boolean): boolean {
    if (node.visiting) return false;
    const space = this.space.compose(this.view, worldMatrix(mask.$parent, this.space));
    const earlier = (node.maskSpace ??= new Affine());
    const spaceMoved = !space.hasShapeOf(earlier) || space.tx !== earlier.tx || space.ty !== earlier.ty;
    node.visiting = true;
    const changed = this.visit(mask, earlier.copy(space), spaceMoved || placed);
    node.visiting = false;
    if (changed) mask.$node.changedInUpdate = this.updates;
    return mask.$node.changedInUpdate === this.updates || spaceMoved !== outerMoved;
  }

  private measure(object: DisplayObject, node: RenderNode): void {
    const bounds = measureContent(node.bounds, object, node.matrix, this.scale);
    const children = object.$children;

    if (children !== null) {
      for (let i = 0; i < children.length; i++) if (children[i].$maskee === null) bounds.add(children[i].$node.bounds);
    }
    applyEffects(bounds, object, node.matrix, this.scale);
    if (object.$mask?.$node) bounds.intersect(object.$mask.$node.bounds);
  }
}

/** Whether a change to one child can alter pixels that the child doesn't cover. */
function spreadsChanges(object: DisplayObject): boolean {
  return object.$filters !== null || object.$opaqueBackground !== null || object.$scale9Grid !== null;
}
