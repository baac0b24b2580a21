import { isName } from "../../syntax/isName.js";
import type { ArtField } from "../art/ArtSource.js";
import { type FlaDocument, type LibraryItem } from "../../project/fla/FlaDocument.js";
import { publishedKeyframesOf, type Timeline } from "../../project/fla/timelines.js";
import type { XmlElement } from "../../project/fla/xml.js";

const FIELD_ELEMENTS = new Set(["DOMDynamicText", "DOMInputText"]);

/** The objects that a timeline puts on the stage, those inside its graphic symbols too. */
function elementsOf(scenes: readonly Timeline[], { library }: FlaDocument): XmlElement[] {
  const timelines = new Set([scenes]);
  const elements: XmlElement[] = [];
  for (const each of timelines) {
    for (const element of publishedKeyframesOf(each).flatMap(({ keyframe }) => keyframe.elements)) {
      const { symbolType, libraryItemName } = element.attributes;
      if (symbolType === "graphic") timelines.add(library.get(libraryItemName)?.scenes ?? scenes);
      else elements.push(element);
    }
  }
  return elements;
}

/** The variables that Flash declares for a timeline's named instances. */
export function instanceFieldsOf(scenes: readonly Timeline[], document: FlaDocument): ArtField[] {
  const types = new Map<string, string>();
  for (const element of elementsOf(scenes, document)) {
    const { name = "" } = element.attributes;
    const type = typeOf(element, document);
    if (!type || !isName(name) || name === "___camera___instance") continue;
    types.set(name, (types.get(name) ?? type) === type ? type : "*");
  }
  return Array.from(types, ([name, type]) => ({ name, type }));
}

function typeOf({ name, attributes }: XmlElement, { library }: FlaDocument): string | undefined {
  if (FIELD_ELEMENTS.has(name)) return "flash.text.TextField";
  if (name === "DOMVideoInstance") return "flash.media.Video";
  if (name === "DOMTLFText") return "*";
  const item = library.get(attributes.libraryItemName);
  if (!item || item.kind === "bitmap") return undefined;
  return (
    item.className ?? (attributes.symbolType === "button" ? "flash.display.SimpleButton" : "flash.display.MovieClip")
  );
}

/** The symbols that Flash publishes as movie clips: those that are exported, and those that something published uses. */
export function publishedClipsOf(document: FlaDocument): Set<LibraryItem> {
  const items = [...document.library.values()].filter(({ className }) => className);
  const clips = new Set(items.filter(({ kind, scenes }) => kind !== "button" && scenes.length > 0));
  const timelines = new Set([document.scenes, ...items.map(({ scenes }) => scenes)]);
  for (const scenes of timelines) {
    for (const { attributes } of elementsOf(scenes, document)) {
      const item = document.library.get(attributes.libraryItemName);
      if (!item || item.scenes.length === 0) continue;
      timelines.add(item.scenes);
      if (attributes.symbolType !== "button") clips.add(item);
    }
  }
  return clips;
}
