/** Questions about the symbols of some art. */
import { placedIds } from "../../../runtime-shim/player/art/limits.js";
import type { Art, Character, Place } from "../../../runtime-shim/player/art/model.js";
import type { ArtField } from "./ArtSource.js";

/** The base of a class that is linked to each kind of symbol. */
const FLASH_CLASSES: Record<Character["kind"], string> = {
  shape: "flash.display.Sprite",
  morph: "flash.display.Sprite",
  staticText: "flash.display.Sprite",
  video: "flash.display.Sprite",
  bitmap: "flash.display.BitmapData",
  font: "flash.text.Font",
  textField: "flash.text.TextField",
  button: "flash.display.SimpleButton",
  clip: "flash.display.MovieClip",
  sound: "flash.media.Sound",
  binary: "flash.utils.ByteArray",
};

export function flashClassOf(character: Character | undefined): string {
  return FLASH_CLASSES[character?.kind ?? "clip"];
}

export function placesOf(character: Character | undefined): Place[] {
  return character?.kind === "clip" ? Object.values(character.frames).flatMap(({ place = [] }) => place) : [];
}

/** A name that holds several kinds of child gets the type that they share. */
export function namedChildrenOf(art: Art, id: number): ArtField[] {
  const classNames = new Map(Object.entries(art.links).map(([name, linked]) => [linked, name]));
  const types = new Map<string, string>();
  for (const { name, id: childId, className } of placesOf(art.characters[id])) {
    if (name === undefined || (childId === undefined && !className)) continue;
    const { kind } = art.characters[childId ?? -1] ?? {};
    const isInteractive = kind === "clip" || kind === "button" || kind === "textField";
    const own = isInteractive ? (classNames.get(childId!) ?? FLASH_CLASSES[kind]) : undefined;
    const type = className ?? own;
    types.set(name, type && (types.get(name) ?? type) === type ? type : "flash.display.DisplayObject");
  }
  return Array.from(types, ([name, type]) => ({ name, type }));
}

/** The symbols that one shows, however deep. `entering` says whether to look inside each. */
export function descendantsOf(
  art: Art,
  id: number,
  firstFrameOnly: boolean,
  entering = (_id: number) => true,
): Set<number> {
  const found = new Set(placedIds(art.characters[id], firstFrameOnly));
  for (const each of found) {
    if (entering(each)) for (const child of placedIds(art.characters[each], firstFrameOnly)) found.add(child);
  }
  return found;
}

/** Whether constructing the symbol runs a frame's scripts and events, as a button with a clip in it does. */
export function runsNestedFrame(art: Art, id: number): boolean {
  const holdsClip = (each: number): boolean =>
    placedIds(art.characters[each]).some((part) => art.characters[part]?.kind === "clip");
  return [id, ...descendantsOf(art, id, true)].some(
    (each) => art.characters[each]?.kind === "button" && holdsClip(each),
  );
}

/** Every character that some symbols need. A text field may name any font in its markup. */
export function charactersFor({ characters, links }: Art, ids: Iterable<number>): Art["characters"] {
  const needed = new Set(ids);
  const fonts = Object.keys(characters)
    .map(Number)
    .filter((id) => characters[id].kind === "font");
  for (const id of needed) {
    const character: Character | undefined = characters[id];
    const byClass = placesOf(character).flatMap(({ className = "" }) =>
      Object.hasOwn(links, className) ? links[className] : [],
    );
    const used = character?.kind === "textField" ? fonts : idsIn(character);
    for (const each of [...placedIds(character), ...byClass, ...used]) needed.add(each);
  }
  return Object.fromEntries([...needed].filter((id) => id in characters).map((id) => [id, characters[id]]));
}

function idsIn(character: Character | undefined): number[] {
  switch (character?.kind) {
    case "shape":
      return character.figures.flatMap(({ fill }) => (fill.kind === "bitmap" ? fill.id : []));
    case "morph":
      return idsIn(character.start);
    case "staticText":
      return character.runs.map(({ font }) => font);
    case "button":
      return Object.values(character.sounds ?? {}).map(({ id }) => id);
    case "clip": {
      const cues = Object.values(character.frames).flatMap(({ sounds = [] }) => sounds);
      return [...cues, ...(character.streams ?? [])].map(({ id }) => id);
    }
    default:
      return [];
  }
}

/** What stands for a font of a SWF among its symbols. */
export function fontSymbol({ name, bold, italic }: { name: string; bold?: boolean; italic?: boolean }): string {
  return `${name}${bold ? " (bold)" : ""}${italic ? " (italic)" : ""}`;
}
