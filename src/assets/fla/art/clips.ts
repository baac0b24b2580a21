import type {
  Appearance,
  Box,
  ButtonCharacter,
  ButtonPart,
  ButtonState,
  ClipCharacter,
  Frame,
  MatrixValues,
  Place,
  TintValues,
} from "../../../../runtime-shim/player/art/model.js";
import { frameCountOf, publishedKeyframesOf, type Timeline } from "../../../project/fla/timelines.js";
import { numberOf, type XmlElement } from "../../../project/fla/xml.js";
import { PLAIN, type Look } from "./appearance.js";
import type { Conversion } from "./Conversion.js";
import { displayList, type Shown } from "./displayLists.js";
import { toTwips } from "./geometry.js";
import { cueOf } from "./sounds.js";

const STATES: ButtonState[] = ["up", "over", "down", "hit"];
const STATE_SOUNDS = ["rollOut", "rollOver", "press", "release"] as const;

/** A change of one child, before depths are known. */
type Change = { readonly order: string; readonly masksUntil?: string; readonly place?: Omit<Place, "depth"> };

/** `xml` is the symbol's, and absent for the main timeline. */
export function clipOf(
  scenes: readonly Timeline[],
  xml: XmlElement | undefined,
  conversion: Conversion,
): ClipCharacter {
  const changes: Change[][] = [];
  const starts: [string, number][] = [];
  let before = new Map<string, Shown>();
  for (const [index, scene] of scenes.entries()) {
    starts.push([scene.name, changes.length + 1]);
    for (let frame = 0; frame < scene.frameCount; frame++) {
      const now = new Map(
        displayList(scene, frame, conversion).map((each) => [String.fromCharCode(index) + each.order, each]),
      );
      changes.push(changesBetween(before, now, changes.length));
      before = now;
    }
  }
  const clip: ClipCharacter = {
    kind: "clip",
    frameCount: Math.max(1, frameCountOf(scenes)),
    frames: framesOf(changes),
    scenes: xml ? undefined : starts,
    scale9Grid: scaleGridOf(xml),
  };
  addLabelsAndSounds(clip, scenes, conversion);
  return clip;
}

function changesBetween(before: ReadonlyMap<string, Shown>, now: ReadonlyMap<string, Shown>, frame: number): Change[] {
  const changes: Change[] = [];
  const lasts = (old: Shown | undefined, next: Shown | undefined): boolean =>
    !!old && !!next && (old.id === next.id || !(old.isInstance || next.isInstance));
  for (const [order, old] of before) if (!lasts(old, now.get(order))) changes.push({ order });
  for (const [order, next] of now) {
    const old = before.get(order);
    if (lasts(old, next)) {
      const place = { ...differences(old!.look, next.look), ...(old!.id === next.id ? {} : { id: next.id }) };
      if (Object.keys(place).length > 0) changes.push({ order, place: { ...place, move: true } });
      continue;
    }
    const ratio = next.isInstance && frame > 0 ? { ratio: frame } : {};
    const place = { id: next.id, name: next.name, ...differences(PLAIN, next.look), ...ratio };
    changes.push({ order, place, masksUntil: next.masksUntil && order[0] + next.masksUntil });
  }
  return changes;
}

function framesOf(changes: readonly (readonly Change[])[]): Record<number, Frame> {
  const orders = new Set(changes.flat().flatMap(({ order, masksUntil }) => (masksUntil ? [order, masksUntil] : order)));
  const depths = new Map([...orders].sort().map((order, at) => [order, at + 1]));
  const frames: Record<number, Frame> = {};
  for (const [index, list] of changes.entries()) {
    for (const { order, masksUntil, place } of list) {
      const frame = (frames[index + 1] ??= {});
      const depth = depths.get(order)!;
      if (place)
        (frame.place ??= []).push({ depth, ...place, ...(masksUntil ? { clipDepth: depths.get(masksUntil) } : {}) });
      else (frame.remove ??= []).push(depth);
    }
    frames[index + 1]?.place?.sort((a, b) => a.depth - b.depth);
  }
  return frames;
}

/** Rounded as a SWF stores it, since programs read these numbers back. */
function published(look: Look): Look {
  const matrix = look.matrix.map(
    (value, at) => (at < 4 ? Math.round(value * 65536) / 65536 : toTwips(value)) + 0,
  ) as MatrixValues;
  const tint = look.tint.map((value, at) => (at < 4 ? Math.round(value * 256) / 256 : Math.round(value))) as TintValues;
  return { ...look, matrix, tint };
}

function differences(from: Look, to: Look): Appearance {
  if (from === to) return {};
  const old = published(from);
  const isChanged = ([key, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(old[key as keyof Look]);
  return Object.fromEntries(Object.entries(published(to)).filter(isChanged));
}

function addLabelsAndSounds(clip: ClipCharacter, scenes: readonly Timeline[], conversion: Conversion): void {
  for (const { keyframe, frame } of publishedKeyframesOf(scenes)) {
    const { name, labelType, soundSync } = keyframe.xml.attributes;
    if (name && labelType !== "comment") (clip.labels ??= []).push([name, frame]);
    const cue = cueOf(keyframe.xml, conversion);
    if (!cue) continue;
    if (soundSync === "stream")
      (clip.streams ??= []).push({ id: cue.id, firstFrame: frame, lastFrame: frame + keyframe.duration - 1 });
    else ((clip.frames[frame] ??= {}).sounds ??= []).push(cue);
  }
}

function scaleGridOf(xml: XmlElement | undefined): Box | undefined {
  const grid = ["Left", "Top", "Right", "Bottom"].map((side) => numberOf(xml, `scaleGrid${side}`)) as Box;
  return grid[0] < grid[2] && grid[1] < grid[3] ? grid : undefined;
}

/** A button's first four frames are its states. */
export function buttonOf(
  scenes: readonly Timeline[],
  xml: XmlElement,
  trackAsMenu: boolean,
  conversion: Conversion,
): ButtonCharacter {
  const parts = new Map<string, Omit<ButtonPart, "depth"> & { order: string }>();
  for (const [frame, state] of STATES.entries()) {
    for (const { order, id, look } of scenes.flatMap((scene) =>
      displayList(scene, frame, conversion, state === "hit"),
    )) {
      const part = { order, id, ...differences(PLAIN, look) };
      const key = JSON.stringify(part);
      parts.set(key, { ...part, states: [...(parts.get(key)?.states ?? []), state] });
    }
  }
  const sorted = [...parts.values()].sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order));
  const button: ButtonCharacter = {
    kind: "button",
    parts: sorted.map(({ order: _order, ...part }, at) => ({ ...part, depth: at + 1 })),
    trackAsMenu,
    scale9Grid: scaleGridOf(xml),
  };
  for (const { keyframe } of publishedKeyframesOf(scenes)) {
    const cue = cueOf(keyframe.xml, conversion);
    if (cue && keyframe.index < STATES.length) (button.sounds ??= {})[STATE_SOUNDS[keyframe.index]] = cue;
  }
  // Without a hit state, Flash uses the last state that the button has.
  const shown = STATES.findLast((state) => button.parts.some(({ states }) => states.includes(state)));
  if (shown !== "hit" && frameCountOf(scenes) < STATES.length) {
    const missing = STATES.slice(frameCountOf(scenes));
    for (const { states } of button.parts) if (states.includes(shown!)) states.push(...missing);
  }
  return button;
}
