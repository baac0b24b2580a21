import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import type { DisplayObjectContainer } from "../../flash/display/DisplayObjectContainer.js";
import { InteractiveObject } from "../../flash/display/InteractiveObject.js";
import type { Stage } from "../../flash/display/Stage.js";
import { isWithin } from "../list/children.js";
import { Probe } from "../list/hitTest.js";

/** Something was hit that takes no mouse events itself: the nearest ancestor that does gets them. */
const PASSED_UP = Symbol("passed up");

type Pick = InteractiveObject | typeof PASSED_UP | null;

/** The object that gets mouse events at a point on the stage. */
export function pickTarget(stage: Stage, x: number, y: number): InteractiveObject {
  const picked = pickInside(stage, new Probe(x, y), x, y);
  return picked === null || picked === PASSED_UP ? stage : picked;
}

/** The frontmost object at a point, apart from the one being dragged. */
export function pickDropTarget(stage: Stage, x: number, y: number, dragged: DisplayObject): DisplayObject {
  const found: DisplayObject[] = [];
  new Probe(x, y).collect(stage, x, y, found);
  return found.findLast((object) => !isWithin(object, dragged)) ?? null;
}

function pick(object: InteractiveObject, probe: Probe, parentX: number, parentY: number): Pick {
  if (!object.$visible || object.$maskee || !probe.enter(object, parentX, parentY)) return null;
  const { x, y } = probe;
  const area = object.$hitArea();
  if (object.$isContainer()) {
    if (!area) return pickInside(object as DisplayObjectContainer, probe, x, y);
    const child = pickChild(object as DisplayObjectContainer, probe, x, y);
    if (child && child !== PASSED_UP && (object as DisplayObjectContainer).$mouseChildren) return child;
    return probe.touches(area, false) ? claim(object) : null;
  }
  // A button's hit state is in its own coordinates, and it lets the mouse through when it has no use for it.
  if (object.$children) return area && object.$mouseEnabled && probe.touchesChild(area, x, y, false) ? object : null;
  return object.$hitsContent(x, y) ? claim(object) : null;
}

/** Interactive children come first: a shape doesn't shield a button under it. */
function pickInside(container: DisplayObjectContainer, probe: Probe, x: number, y: number): Pick {
  const child = pickChild(container, probe, x, y);
  if (child) return child !== PASSED_UP && container.$mouseChildren ? child : claim(container);
  const children = container.$children;
  for (let i = children.length - 1; i >= 0; i--) {
    const each = children[i];
    if (each instanceof InteractiveObject || !each.$visible || each.$maskee) continue;
    if (probe.touchesChild(each, x, y, true)) return claim(container);
  }
  return container.$hitsContent(x, y) ? claim(container) : null;
}

function pickChild(container: DisplayObjectContainer, probe: Probe, x: number, y: number): Pick {
  const children = container.$children;
  let result: Pick = null;
  for (let i = children.length - 1; i >= 0; i--) {
    const each = children[i];
    const picked = each instanceof InteractiveObject ? pick(each, probe, x, y) : null;
    if (picked === PASSED_UP) result = picked;
    else if (picked) return picked;
  }
  return result;
}

/** A root is never a mouse target. */
function claim(object: InteractiveObject): Pick {
  return object.$mouseEnabled && !object.$loaderInfo ? object : PASSED_UP;
}
