/** Makes the objects that art places, as far as that runs none of the program's code. */
import { Bitmap } from "../../flash/display/Bitmap.js";
import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { MorphShape } from "../../flash/display/MorphShape.js";
import { MovieClip } from "../../flash/display/MovieClip.js";
import { Shape } from "../../flash/display/Shape.js";
import { SimpleButton } from "../../flash/display/SimpleButton.js";
import type { Sprite } from "../../flash/display/Sprite.js";
import { StaticText } from "../../flash/text/StaticText.js";
import { TextField } from "../../flash/text/TextField.js";
import type { ArtLibrary } from "../art/ArtLibrary.js";
import { boundsOfBox } from "../art/drawings.js";
import type { ButtonCharacter, Character, ClipCharacter, Place } from "../art/model.js";
import { textOfStatic } from "../art/staticText.js";
import { fillTextField } from "../art/textFields.js";
import { activePlayer } from "../current.js";
import { constructRoot } from "../list/rootUnderConstruction.js";
import { applyAppearance } from "./appearance.js";
import { Slot } from "./Slot.js";
import { Timeline } from "./Timeline.js";

const FLASH_CLASSES: Partial<Record<Character["kind"], new () => DisplayObject>> = {
  shape: Shape,
  morph: MorphShape,
  bitmap: Bitmap,
  staticText: StaticText,
  textField: TextField,
  button: SimpleButton,
  clip: MovieClip,
  video: Shape,
};

export function nextInstanceNumber(): number {
  const player = activePlayer();
  return player ? player.instanceCount++ : 0;
}

/** An unborn object in no list. Null for a character that can't be shown, such as a sound. */
export function placeCharacter(home: ArtLibrary, place: Omit<Place, "depth">): Slot {
  const { library, id } = (place.className && home.symbolNamed(place.className)) || { library: home, id: place.id };
  const character: Character = library.characters[id];
  const flashClass = FLASH_CLASSES[character?.kind];
  if (!flashClass) return null;

  const slot = new Slot(library, id);
  const object = constructRoot(flashClass, (made) => {
    made.$name = place.name ?? nextInstanceNumber();
    made.$slot = slot;
  });
  Object.assign(slot, { object, field: place.name ?? null, ratio: place.ratio ?? 0 });
  applyAppearance(object, place);
  if (character.kind === "clip") startTimeline(object as Sprite, library, character);
  else if (character.kind === "textField") fillTextField(object as TextField, character, library);
  else redraw(object, library, id, slot.ratio);
  return slot;
}

/** Only a MovieClip moves past its first frame. */
export function startTimeline(owner: Sprite, library: ArtLibrary, clip: ClipCharacter): Timeline {
  applyScaleGrid(owner, clip);
  const timeline = new Timeline(owner, library, clip, owner instanceof MovieClip);
  owner.$playhead = timeline;
  return timeline;
}

export function applyScaleGrid(object: DisplayObject, { scale9Grid }: ClipCharacter | ButtonCharacter): void {
  if (scale9Grid) object.$scale9Grid = boundsOfBox(scale9Grid);
}

/** Whether an object that shows one character can show another in its place. */
export function canRedraw({ characters }: ArtLibrary, from: number, to: number): boolean {
  const isDrawn = (id: number): boolean => ["shape", "morph", "staticText"].includes(characters[id]?.kind);
  return (isDrawn(from) && isDrawn(to)) || (characters[from]?.kind === "bitmap" && characters[to]?.kind === "bitmap");
}

/** Gives an object the picture of a character that is only that. */
export function redraw(object: DisplayObject, library: ArtLibrary, id: number, ratio: number): void {
  const character = library.characters[id];
  if (character?.kind === "bitmap" && object instanceof Bitmap) object.$take(library.bitmapData(id));
  if (character?.kind === "staticText" && object instanceof StaticText) object.$text = textOfStatic(character, library);
  const drawing = library.drawing(id, ratio);
  if (drawing) object.$drawing = drawing;
  if (drawing || character?.kind === "bitmap") object.$invalidate();
}
