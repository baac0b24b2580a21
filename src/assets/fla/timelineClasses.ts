/** Flash makes up a class for a timeline that has scripts or named instances and no class of its own. */
import { ROOT_ID, type Art, type ClipCharacter } from "../../../runtime-shim/player/art/model.js";

import { packageOf, type FlaDocument, type LibraryItem } from "../../project/fla/FlaDocument.js";

import { instanceFieldsOf, publishedClipsOf } from "./instances.js";
import { frameCountOf, scriptsOf } from "../../project/fla/timelines.js";

const MADE_UP_NAME = /_fla\.(.*)_\d+$/;

function identifierPart(name: string): string {
  return name.replace(/[^\p{ID_Continue}$]/gu, "");
}

function stemOfItem({ name }: LibraryItem): string {
  const stem = identifierPart(name.slice(name.lastIndexOf("/") + 1));
  return /^[\p{ID_Start}_$]/u.test(stem) ? stem : "Timeline";
}

/** The class of each item that has or needs one. */
export function classNamesOf(document: FlaDocument): Map<LibraryItem, string> {
  const names = new Map<LibraryItem, string>();
  for (const item of document.library.values()) if (item.className) names.set(item, item.className);
  let count = 0;
  for (const item of publishedClipsOf(document)) {
    count++;
    if (names.has(item) || document.settings.actionScriptVersion < 3) continue;
    const needsClass = scriptsOf(item.scenes).length > 0 || instanceFieldsOf(item.scenes, document).length > 0;
    if (needsClass) names.set(item, `${packageOf(document)}.${stemOfItem(item)}_${count}`);
  }
  return names;
}

/** Finds each item's class in the published art. Gives a reason instead when the art lacks one. */
export function classNamesIn(art: Art, document: FlaDocument): Map<LibraryItem, string> | string {
  const clipOf = (id: number): ClipCharacter | undefined => {
    const character = art.characters[id];
    return character?.kind === "clip" ? character : undefined;
  };
  const free = new Set(Object.keys(art.links).filter((name) => MADE_UP_NAME.test(name) && art.links[name] !== ROOT_ID));
  const names = new Map<LibraryItem, string>();
  for (const item of classNamesOf(document).keys()) {
    const isAsLong = (name: string): boolean => clipOf(art.links[name])?.frameCount === frameCountOf(item.scenes);
    if (item.className) {
      if (Object.hasOwn(art.links, item.className)) {
        names.set(item, item.className);
      } else if (item.xml.attributes.linkageExportInFirstFrame !== "false" && item.kind !== "compiled clip") {
        return `it lacks the class ${item.className}`;
      }
      continue;
    }
    const children = instanceFieldsOf(item.scenes, document).map(({ name }) => name);
    const candidates = [...free].filter((name) => isAsLong(name) && hasChildren(clipOf(art.links[name]), children));
    // Flash drops some of a name's odd characters, and cuts the name short at others.
    const wanted = plain(stemOfItem(item));
    const stemOfClass = (name: string): string => plain(MADE_UP_NAME.exec(name)![1]);
    const name =
      candidates.find((each) => stemOfClass(each) === wanted) ??
      candidates.find((each) => isCutFrom(item.name, stemOfClass(each))) ??
      candidates.find((each) => stemOfClass(each) === "Timeline");
    if (name) names.set(item, name);
    else if (scriptsOf(item.scenes).length > 0) return `it has no class for the scripts of "${item.name}"`;
    free.delete(name!);
  }
  return names;
}

function hasChildren(clip: ClipCharacter | undefined, wanted: readonly string[]): boolean {
  const names = new Set(Object.values(clip?.frames ?? {}).flatMap(({ place = [] }) => place.map(({ name }) => name)));
  return clip !== undefined && wanted.every((name) => names.has(name));
}

function plain(name: string): string {
  return identifierPart(name).replaceAll("_", "");
}

function isCutFrom(itemName: string, stem: string): boolean {
  return plain(itemName.replace(/.*\//s, "").split(/[^\w$ ]/)[0]) === stem;
}
