import { FlaError, MAX_FRAMES, MAX_NESTING } from "./limits.js";
import { first, flagOf, inside, numberOf, select, type XmlElement } from "./xml.js";

export interface Timeline {
  readonly name: string;
  /** From the top. */
  readonly layers: readonly Layer[];
  readonly frameCount: number;
}

export interface Layer {
  readonly name: string;
  /** "normal", "guide", "mask", "folder", "camera" and so on. */
  readonly type: string;
  /** The folder, mask or motion guide that it stands under. */
  readonly parent: Layer | undefined;
  readonly isPublished: boolean;
  /** In order. */
  readonly keyframes: readonly Keyframe[];
}

export interface Keyframe {
  /** Counts from 0, within its scene. */
  readonly index: number;
  readonly duration: number;
  readonly script: string;
  /** From the back, with each group's members in its place. */
  readonly elements: readonly XmlElement[];
  readonly xml: XmlElement;
}

export function readTimeline(xml: XmlElement | undefined, publishesHidden: boolean): Timeline {
  const layers: Layer[] = [];
  let frameCount = 1;
  for (const layer of xml ? select(xml, "layers/DOMLayer") : []) {
    const { name = "", layerType: type = "normal" } = layer.attributes;
    const keyframes = select(layer, "frames/DOMFrame").map(readKeyframe);
    keyframes.sort((a, b) => a.index - b.index);
    const isPublished = type !== "guide" && (publishesHidden || flagOf(layer, "visible", true));
    const parent = layers[numberOf(layer, "parentLayerIndex", -1)];
    layers.push({ name, type, parent, isPublished, keyframes });
    if (ancestorsOf(layers.at(-1)!).length > MAX_NESTING) throw tooDeep("layers");
    for (const { index, duration } of keyframes) frameCount = Math.max(frameCount, index + duration);
  }
  return { name: xml?.attributes.name ?? "", layers, frameCount };
}

/** The nearest first. */
export function ancestorsOf({ parent }: Layer): Layer[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export function tooDeep(what: string): FlaError {
  return new FlaError(`its ${what} are nested more than ${MAX_NESTING} deep`);
}

function readKeyframe(xml: XmlElement): Keyframe {
  return {
    index: Math.max(0, Math.floor(numberOf(xml, "index"))),
    duration: Math.max(1, Math.floor(numberOf(xml, "duration", 1))),
    script: first(xml, "Actionscript/script")?.text.replace(/\r\n?/g, "\n") ?? "",
    elements: withoutGroups(inside(xml, "elements"), 0),
    xml,
  };
}

/** A group's members have their full matrices, so the group adds nothing. */
function withoutGroups(elements: readonly XmlElement[], depth: number): XmlElement[] {
  if (depth > MAX_NESTING) throw tooDeep("groups");
  return elements.flatMap((each) =>
    each.name === "DOMGroup" ? withoutGroups(inside(each, "members"), depth + 1) : each,
  );
}

export function frameCountOf(scenes: readonly Timeline[]): number {
  const count = scenes.reduce((sum, scene) => sum + scene.frameCount, 0);
  if (count > MAX_FRAMES) throw new FlaError(`a timeline has more than ${MAX_FRAMES} frames`);
  return count;
}

export interface KeyframeInScene {
  readonly scene: Timeline;
  readonly layer: Layer;
  readonly keyframe: Keyframe;
  /** Counts from 1, through all scenes. */
  readonly frame: number;
}

/** Those of every layer, in order of frames and then from the top. */
export function keyframesOf(scenes: readonly Timeline[]): KeyframeInScene[] {
  let start = 1;
  const all = scenes.flatMap((scene) => {
    const own = scene.layers.flatMap((layer) =>
      layer.keyframes.map((keyframe) => ({ scene, layer, keyframe, frame: start + keyframe.index })),
    );
    start += scene.frameCount;
    return own;
  });
  return all.sort((a, b) => a.frame - b.frame);
}

export function publishedKeyframesOf(scenes: readonly Timeline[]): KeyframeInScene[] {
  return keyframesOf(scenes).filter(({ layer }) => layer.isPublished);
}

export function hasScript({ keyframe }: KeyframeInScene): boolean {
  return keyframe.script.trim() !== "";
}

export function scriptsOf(scenes: readonly Timeline[]): KeyframeInScene[] {
  return publishedKeyframesOf(scenes).filter(hasScript);
}
