import type { LibraryItem } from "../../../project/fla/FlaDocument.js";
import { ancestorsOf, type Keyframe, type Layer } from "../../../project/fla/timelines.js";
import { first, flagOf, type XmlElement } from "../../../project/fla/xml.js";
import { lookOf, PLAIN, type Look } from "./appearance.js";
import { classicTween } from "./classicTweens.js";
import type { Conversion } from "./Conversion.js";
import { progressOf } from "./eases.js";
import { morphOf } from "./morphs.js";
import { motionTween } from "./motionTweens.js";
import { isShape, outlinesOf, shapeOf } from "./shapes.js";
import { isText, textFieldOf } from "./text.js";

const LAST_RATIO = 65535;

/** One object of a keyframe. */
export interface Piece {
  /** Its place in the layer's stack. A piece that goes on from the keyframe before shares that one's. */
  slot: Slot;
  /** What tells whether it goes on. */
  readonly identity: string;
  readonly name?: string;
  /** Its character. A graphic symbol has none, since its frames show in its place. */
  readonly id?: number;
  readonly symbol?: { readonly item: LibraryItem; readonly instance: XmlElement };
  /** The player constructs it anew, and can't swap its art. */
  readonly isInstance?: boolean;
  lookAt(framesIn: number): Look;
}

interface Slot {
  rank: number;
  next?: Slot;
}

/** What one layer shows in each frame. */
export class Track {
  private readonly layer: Layer;
  private readonly conversion: Conversion;
  private readonly pieces = new Map<Keyframe, Piece[]>();

  constructor(layer: Layer, conversion: Conversion) {
    this.layer = layer;
    this.conversion = conversion;
    const bottom: Slot = { rank: 0 };
    let previous: Piece[] = [];
    for (const [index, keyframe] of layer.keyframes.entries()) {
      const pieces = this.piecesOf(keyframe, layer.keyframes[index + 1]);
      this.assignSlots(pieces, previous, bottom);
      this.pieces.set(keyframe, (previous = pieces));
    }
    for (let slot = bottom; slot.next; slot = slot.next) slot.next.rank = slot.rank + 1;
  }

  at(frame: number): { pieces: readonly Piece[]; framesIn: number } {
    const keyframe = keyframeAt(this.layer, frame);
    return keyframe
      ? { pieces: this.pieces.get(keyframe)!, framesIn: frame - keyframe.index }
      : { pieces: [], framesIn: 0 };
  }

  /** Flash keeps an instance alive from one keyframe to the next when the symbol is the same. */
  private assignSlots(pieces: readonly Piece[], previous: readonly Piece[], bottom: Slot): void {
    let below = bottom;
    let from = 0;
    for (const piece of pieces) {
      let at = from;
      const goesOn = ({ identity, name }: Piece): boolean =>
        identity === piece.identity && (name === piece.name || !piece.name);
      while (at < previous.length && !goesOn(previous[at])) at++;
      this.conversion.spend(at - from + 1);
      if (at < previous.length) [below, from] = [previous[at].slot, at + 1];
      else below = below.next = { rank: 0, next: below.next };
      piece.slot = below;
    }
  }

  private piecesOf(keyframe: Keyframe, next: Keyframe | undefined): Piece[] {
    const { conversion } = this;
    noteWhatIsIgnored(keyframe, this.layer, conversion);
    const morph = keyframe.xml.attributes.tweenType === "shape" && next && morphOf(keyframe, next, conversion);
    if (morph) {
      const ratioAt = (framesIn: number): number =>
        progressOf(keyframe.xml, "all", framesIn / keyframe.duration, conversion);
      const lookAt = (framesIn: number): Look => ({
        ...PLAIN,
        ratio: Math.round(Math.min(1, Math.max(0, ratioAt(framesIn))) * LAST_RATIO),
      });
      const id = conversion.add(morph);
      return [{ slot: { rank: 0 }, identity: `morph ${id}`, id, lookAt }];
    }
    const pieces: Piece[] = [];
    const { elements } = keyframe;
    for (let at = 0; at < elements.length; at++) {
      const start = at;
      while (isShape(elements[start]) && at + 1 < elements.length && isShape(elements[at + 1])) at++;
      const piece = isShape(elements[at])
        ? this.shapePiece(elements.slice(start, at + 1))
        : this.objectPiece(elements[at]);
      if (piece) pieces.push({ slot: { rank: 0 }, lookAt: this.motionOf(elements[at], keyframe, next), ...piece });
    }
    return pieces;
  }

  /** Shapes that lie on one another make one child. */
  private shapePiece(shapes: readonly XmlElement[]): Omit<Piece, "slot"> | undefined {
    const outlines = shapes.flatMap((shape) => outlinesOf(shape, this.conversion));
    return outlines.length > 0
      ? { identity: "shape", id: this.conversion.add(shapeOf(outlines)), lookAt: () => PLAIN }
      : undefined;
  }

  private objectPiece(element: XmlElement): Omit<Piece, "slot" | "lookAt"> | undefined {
    const { conversion } = this;
    const { libraryItemName, symbolType } = element.attributes;
    const name = element.attributes.name || undefined;
    if (isText(element)) {
      const id = conversion.add(textFieldOf(element, conversion));
      return { identity: `text ${id}`, name, id, isInstance: true };
    }
    const item = libraryItemName === undefined ? undefined : conversion.item(libraryItemName);
    if (!item) {
      if (libraryItemName === undefined) conversion.note(`Objects of the kind ${element.name} are left out`);
      return undefined;
    }
    const identity = `${symbolType} ${item.name}`;
    const symbol = item.scenes.length > 0 ? { item, instance: element } : undefined;
    if (symbolType === "graphic" && symbol) return { identity, symbol };
    const id = conversion.idOfInstance(item, symbolType === "button", flagOf(element, "trackAsMenu"));
    if (id === undefined) return undefined;
    return item.kind === "bitmap" ? { identity, id } : { identity, name, id, symbol, isInstance: true };
  }

  private motionOf(element: XmlElement, keyframe: Keyframe, next: Keyframe | undefined): Piece["lookAt"] {
    const { tweenType } = keyframe.xml.attributes;
    if (isShape(element)) return () => PLAIN;
    if (tweenType === "motion object") return motionTween(keyframe, element, this.conversion);
    const target = tweenType === "motion" && keyframe.elements.length === 1 ? next?.elements[0] : undefined;
    if (target && !isShape(target)) {
      const guideLayer = ancestorsOf(this.layer).find(({ type }) => type === "guide");
      const tween = classicTween(
        keyframe,
        element,
        target,
        guideLayer && keyframeAt(guideLayer, keyframe.index),
        this.conversion,
      );
      return (framesIn) => tween(framesIn / keyframe.duration);
    }
    const look = lookOf(element);
    return () => look;
  }
}

function noteWhatIsIgnored({ xml, elements }: Keyframe, layer: Layer, conversion: Conversion): void {
  if (xml.attributes.tweenType === "IK pose") conversion.note("Armatures keep their first pose");
  if ("parentLayerIndex" in xml.attributes) conversion.note("Layer parenting is ignored");
  if (layer.type === "camera") conversion.note("The camera is ignored");
  for (const element of elements) {
    if ("matrix3D" in element.attributes) conversion.note("Objects placed in 3D are drawn flat");
    if (first(element, "filters/AdjustColorFilter"))
      conversion.note("The Adjust Color filter only comes close to Flash's");
  }
}

function keyframeAt({ keyframes }: Layer, frame: number): Keyframe | undefined {
  let [low, high] = [0, keyframes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keyframes[middle].index <= frame) low = middle + 1;
    else high = middle;
  }
  const keyframe = keyframes[low - 1];
  return keyframe && frame < keyframe.index + keyframe.duration ? keyframe : undefined;
}
