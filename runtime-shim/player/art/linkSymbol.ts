import { hasSplitConstructor } from "../../as3/classes/construction.js";
import type { Class } from "../../as3/toplevel/Class.js";
import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import type { LoaderInfo } from "../../flash/display/LoaderInfo.js";
import { SimpleButton } from "../../flash/display/SimpleButton.js";
import { Sprite } from "../../flash/display/Sprite.js";
import { TextField } from "../../flash/text/TextField.js";
import { linkBytes } from "../../flash/utils/ByteArray.js";
import { currentPlayer } from "../current.js";
import { linkImage } from "../pixels/linkedImages.js";
import { linkSound } from "../sound/linkedSounds.js";
import { linkFont } from "../text/fontRegistry.js";
import { constructChildren, inheritTimeline } from "../timeline/birth.js";
import { fillButton } from "../timeline/buttons.js";
import { startTimeline } from "../timeline/placing.js";
import { type ArtLibrary, whenRead } from "./ArtLibrary.js";
import type { ClipCharacter } from "./model.js";
import { fillTextField } from "./textFields.js";

const linked = new WeakSet<Class>();

export function hasSymbol(type: Class): boolean {
  return linked.has(type);
}

/** Makes every instance of a class, and of its subclasses, show or hold the symbol that the art links to `name`. */
export function linkSymbol(type: Class, library: ArtLibrary, name: string): Class {
  const id = library.idOf(name);
  if (id === undefined) throw new Error(`The art has no symbol that is linked to ${name}.`);
  const character = library.characters[id];
  library.setClass(id, type);
  linked.add(type);
  if (character.kind === "bitmap") linkImage(type, () => library.image(id));
  else if (character.kind === "sound") linkSound(type, () => library.sound(id));
  else if (character.kind === "binary") linkBytes(type, () => whenRead(character).data);
  else if (character.kind === "font") linkFont(type, library.font(id));
  else {
    const fill = (object: DisplayObject, target: Class): void => fillObject(object, target, library, id);
    Object.defineProperty(type, "$fill", { value: fill, configurable: true });
  }
  return type;
}

function fillObject(object: DisplayObject, type: Class, library: ArtLibrary, id: number): void {
  const character = library.characters[id];
  if (object instanceof Sprite) {
    const clip: ClipCharacter =
      character.kind === "clip"
        ? character
        : { kind: "clip", frameCount: 1, frames: { 1: { place: [{ depth: 1, id }] } } };
    if (!inheritTimeline(object)) {
      // The wrapper of a lone shape must not make that shape an instance of this class again.
      if (clip !== character) library.setClass(id, undefined);
      const timeline = startTimeline(object, library, clip);
      // A clip that code makes is a frame behind one that a timeline places.
      if (!object.$loaderInfo) timeline.timelines.rest(timeline);
      else if (!object.$loaderInfo.$loader) describeSwf(object.$loaderInfo, library);
    }
    // A split constructor calls it where the AS3 had `super()`.
    if (!hasSplitConstructor(type)) constructChildren(object);
  } else if (object instanceof SimpleButton && character.kind === "button") {
    fillButton(object, library, character);
  } else if (object instanceof TextField && character.kind === "textField") {
    fillTextField(object, character, library);
  }
}

/** The program stands for the SWF that has its main timeline. */
function describeSwf(info: LoaderInfo, { swfLength, swfVersion }: ArtLibrary): void {
  if (swfLength === undefined) return;
  for (const each of [info, currentPlayer().stage.$loaderInfo]) {
    each.$bytesLoaded = each.$bytesTotal = swfLength;
    each.$facts.swfVersion = swfVersion;
  }
}

/**
 * The first value of a field that holds a named child. Children are made inside `super()`, and JavaScript sets a
 * class's fields after that, so the field has to keep what is there.
 */
export function placedChild(parent: object, name: string): any {
  return Object.hasOwn(parent, name) ? Reflect.get(parent, name) : null;
}
