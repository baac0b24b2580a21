import { ROOT_ID, type Art } from "../../../runtime-shim/player/art/model.js";
import type { Diagnostic } from "../../diagnostics/Diagnostic.js";
import * as messages from "../../diagnostics/messages/fla.js";
import { aboutFile } from "../../project/Files.js";
import { displayPath } from "../../util/paths.js";
import type { Project } from "../../project/Project.js";
import type { ArtClass, ArtSource } from "../art/ArtSource.js";
import { Conversion } from "./art/Conversion.js";
import type { FlaDocument, LibraryItem } from "../../project/fla/FlaDocument.js";
import { FrameScripts, scriptPath } from "./frameScripts.js";
import { instanceFieldsOf } from "./instances.js";
import { FlaError } from "../../project/fla/limits.js";
import { classNamesIn, classNamesOf } from "./timelineClasses.js";
import { hasScript, frameCountOf, keyframesOf } from "../../project/fla/timelines.js";

interface ChosenArt {
  readonly art: Art;
  readonly classNames: ReadonlyMap<LibraryItem, string>;
  /** Those that the SWF has from components and other libraries. */
  readonly otherClasses: readonly ArtClass[];
}

/**
 * The art and the classes of a project's FLA. Code always comes from the document. Art comes from `published`, the SWF
 * made from it, when there is one that fits.
 */
export function flaArtSource(project: Project, published: ArtSource | undefined): ArtSource {
  const { document, documentClass } = project.fla!;
  const diagnostics = unusedScriptsOf(document);
  const { art, classNames, otherClasses } =
    (published && publishedArt(published, document, documentClass, diagnostics)) ??
    convertedArt(document, documentClass, diagnostics);
  const scripts = new FrameScripts(document, project);
  const classOf = (name: string, item?: LibraryItem): ArtClass => {
    const { declared, ...members } = scripts.membersOf(item);
    const instances = document.settings.declaresInstances ? instanceFieldsOf((item ?? document).scenes, document) : [];
    const fields = item?.kind === "button" ? [] : instances.filter((field) => !declared.has(field.name));
    return { name, base: item?.baseClass, fields, ...members };
  };
  const own = Array.from(classNames, ([item, name]) =>
    item.kind === "button" ? { name, base: item.baseClass, fields: [] } : classOf(name, item),
  );
  const classes = [classOf(documentClass), ...own, ...otherClasses];
  return { path: document.path, art, role: "document", classes, fragments: scripts.fragments, diagnostics };
}

function publishedArt(
  swf: ArtSource,
  document: FlaDocument,
  documentClass: string,
  diagnostics: Diagnostic[],
): ChosenArt | undefined {
  const found = classNamesIn(swf.art, document);
  if (typeof found === "string") {
    diagnostics.push(aboutFile(messages.staleSwf(displayPath(swf.path), found), document.path));
    return undefined;
  }
  const timelines = [{ name: "the main timeline", id: ROOT_ID, scenes: document.scenes }];
  for (const [{ name, scenes }, className] of found)
    timelines.push({ name: `"${name}"`, id: swf.art.links[className], scenes });
  const changed = timelines.find(({ id, scenes }) => {
    const clip = swf.art.characters[id];
    return clip?.kind === "clip" && scenes.length > 0 && clip.frameCount !== frameCountOf(scenes);
  });
  if (changed) diagnostics.push(aboutFile(messages.doubtfulSwf(displayPath(swf.path), changed.name), document.path));
  diagnostics.push(...swf.diagnostics);
  const classNames = new Map([...found].filter(([item]) => item.kind !== "compiled clip"));
  const own = new Set(classNames.values());
  const links = Object.entries(swf.art.links).filter(([name, id]) => id !== ROOT_ID && name !== documentClass);
  const others = new Set(links.map(([name]) => name).filter((name) => !own.has(name)));
  const art = { ...swf.art, links: Object.fromEntries([...links, [documentClass, ROOT_ID]]) };
  return { art, classNames, otherClasses: swf.classes.filter(({ name }) => others.has(name)) };
}

function convertedArt(document: FlaDocument, documentClass: string, diagnostics: Diagnostic[]): ChosenArt {
  const classNames = classNamesOf(document);
  try {
    const { art, notes } = new Conversion(document, documentClass, classNames);
    for (const note of notes) diagnostics.push(aboutFile(messages.artNotConverted(note), document.path));
    return {
      art,
      classNames: new Map([...classNames].filter(([, name]) => Object.hasOwn(art.links, name))),
      otherClasses: [],
    };
  } catch (error) {
    if (!(error instanceof FlaError)) throw error;
    diagnostics.push(aboutFile(messages.unreadableFla(error.message), document.path));
    const { art } = new Conversion({ ...document, scenes: [] }, documentClass, new Map());
    return { art, classNames, otherClasses: [] };
  }
}

function unusedScriptsOf(document: FlaDocument): Diagnostic[] {
  return [undefined, ...document.library.values()].flatMap((item) =>
    keyframesOf((item ?? document).scenes)
      .filter((each) => hasScript(each) && (!each.layer.isPublished || item?.kind === "button"))
      .map((script) => {
        const reason = script.layer.isPublished
          ? "a button's frames run no scripts"
          : "its layer is a guide, or is hidden and not published";
        return aboutFile(messages.scriptNotRun(reason), scriptPath(document, item, script));
      }),
  );
}
