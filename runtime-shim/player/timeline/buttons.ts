import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import type { MouseState } from "../../flash/display/InteractiveObject.js";
import type { SimpleButton } from "../../flash/display/SimpleButton.js";
import { Sprite } from "../../flash/display/Sprite.js";
import { Event } from "../../flash/events/Event.js";
import type { ArtLibrary } from "../art/ArtLibrary.js";
import type { ButtonCharacter, ButtonState } from "../art/model.js";
import { insertChild, signal, signalTree } from "../list/children.js";
import { bear, setField } from "./birth.js";
import { applyScaleGrid, placeCharacter } from "./placing.js";
import { playCue } from "./Soundtrack.js";
import { currentTimelines } from "./Timelines.js";

const STATES: readonly ButtonState[] = ["up", "over", "down", "hit"];
const OCCASIONS: Record<`${MouseState} ${MouseState}` | string, keyof ButtonCharacter["sounds"]> = {
  "up over": "rollOver",
  "over up": "rollOut",
  "over down": "press",
  "down over": "release",
};

/** Builds a button's four states. Each is its one part, or else a Sprite that holds its parts. */
export function fillButton(button: SimpleButton, library: ArtLibrary, character: ButtonCharacter): void {
  const timelines = currentTimelines();
  if (button.$slot?.depths) timelines.attempt(() => setField(button.$parent, button.$slot));
  applyScaleGrid(button, character);
  button.$trackAsMenu = character.trackAsMenu === true;

  const partsOf = (state: ButtonState): ButtonCharacter["parts"] =>
    character.parts.filter(({ states }) => states.includes(state)).sort((first, second) => first.depth - second.depth);
  const built = STATES.map((state) => {
    const slots = partsOf(state)
      .map((part) => placeCharacter(library, part))
      .filter(Boolean);
    return slots.map((slot) => {
      // While it is constructed, a part has the button's stage, and its events bubble through the button.
      slot.object.$parent = button;
      bear(slot);
      slot.object.$parent = null;
      return slot.object;
    });
  });
  for (const [at, parts] of built.entries()) {
    button.$setState(STATES[at], parts.length === 1 ? parts[0] : holding(parts));
  }

  const shown = button.$states.up;
  signal(shown, Event.ADDED, true);
  if (button.$stage()) signalTree(shown, Event.ADDED_TO_STAGE);
  if (character.sounds) {
    button.$onStateChange = (from, to) => playCue(library, character.sounds[OCCASIONS[`${from} ${to}`]]);
  }
  const showsClip = partsOf("up").some(({ id }) => library.characters[id]?.kind === "clip");
  if (showsClip && library.swfVersion > 9) timelines.completeJump();
}

function holding(parts: readonly DisplayObject[]): Sprite {
  const sprite = new Sprite();
  for (const [index, part] of parts.entries()) insertChild(sprite, part, index);
  return sprite;
}
