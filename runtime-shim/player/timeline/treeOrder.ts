import type { DisplayObject } from "../../flash/display/DisplayObject.js";

/** Some of the objects below `top`, parents before children and siblings from the back. */
export interface Tree {
  readonly top: DisplayObject;
  readonly objects: DisplayObject[];
}

/** Sorts objects by their place in the display list. It visits only their ancestors' children, not whole trees. */
export function inTreeOrder(objects: readonly DisplayObject[]): Tree[] {
  const wanted = new Set(objects);
  const branches = new Map<DisplayObject, DisplayObject[]>();
  const tops: DisplayObject[] = [];
  const mark = (object: DisplayObject): DisplayObject[] => {
    let below = branches.get(object);
    if (below) return below;
    branches.set(object, (below = []));
    (object.$parent ? mark(object.$parent) : tops).push(object);
    return below;
  };
  for (const object of objects) mark(object);

  const collect = (object: DisplayObject, found: DisplayObject[]): DisplayObject[] => {
    if (wanted.has(object)) found.push(object);
    const below = branches.get(object);
    const listed = below.length > 1 ? object.$children.filter((child) => branches.has(child)) : below;
    // A button's part is not in its list while it is constructed.
    for (const child of listed.length === below.length ? listed : below) collect(child, found);
    return found;
  };
  return tops.map((top) => ({ top, objects: collect(top, []) }));
}
