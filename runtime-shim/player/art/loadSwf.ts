import { definitions } from "../../as3/classes/definitions.js";
import { notProvided } from "../../as3/errors/notProvided.js";
import type { Class } from "../../as3/toplevel/Class.js";
import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { type LoaderInfo, SWF_TYPE } from "../../flash/display/LoaderInfo.js";
import { ApplicationDomain } from "../../flash/system/ApplicationDomain.js";
import type { LoadedContent } from "../contentReaders.js";
import { constructRoot } from "../list/rootUnderConstruction.js";
import type { Player } from "../Player.js";
import { nextInstanceNumber } from "../timeline/placing.js";
import { stopCues } from "../timeline/Soundtrack.js";
import type { Timeline } from "../timeline/Timeline.js";
import { Timelines } from "../timeline/Timelines.js";
import { dottedNameOf } from "./abc/model.js";
import { readAbc } from "./abc/readAbc.js";
import { ArtLibrary } from "./ArtLibrary.js";
import { hasSymbol, linkSymbol } from "./linkSymbol.js";
import { type Bytecode, loadedClass, qualified } from "./loadedClasses.js";
import { ROOT_ID } from "./model.js";
import { readSwf } from "./swf/readSwf.js";
import { unplayedIn } from "./unplayedIn.js";

/** What the main timeline is linked to when the SWF names no class for it. */
const PLAIN_ROOT = "flash.display.MovieClip";

/** Reads a SWF for a Loader. Rejects when it is damaged. */
export async function loadSwf(bytes: Uint8Array, player: Player): Promise<LoadedContent> {
  const { art, scripts, hasOldCode } = readSwf(bytes);
  const bytecode = new Map<string, Bytecode>();
  for (const { classes, pool } of scripts.map(readAbc)) {
    for (const definition of classes) bytecode.set(dottedNameOf(definition.name), { definition, pool });
  }
  const links = Object.entries(art.links).filter(([name, id]) => id in art.characters && !name.startsWith("flash."));
  const rootName = links.find(([, id]) => id === ROOT_ID)?.[0] ?? PLAIN_ROOT;
  const library = new ArtLibrary({ ...art, links: Object.fromEntries([...links, [rootName, ROOT_ID]]) });
  await library.prepare(player.host);

  const define = (name: string, id: number, domain: ApplicationDomain): Class => {
    // The program's own class of that name comes first, and takes the symbol unless it has one.
    const own = id === ROOT_ID ? undefined : (definitions.get(qualified(name))?.() as Class);
    if (own && hasSymbol(own)) library.setClass(id, own);
    else if (typeof own === "function") linkSymbol(own, library, name);
    if (own) return own;
    const earlier = definitions.get(qualified(name));
    const type = linkSymbol(loadedClass(name, art.characters[id], bytecode.get(name)), library, name);
    if (earlier) definitions.set(qualified(name), earlier);
    else domain.$define(qualified(name), type);
    return type;
  };
  const create = (info: LoaderInfo): DisplayObject => {
    const domain = (info.$domain ??= new ApplicationDomain(ApplicationDomain.currentDomain));
    for (const what of [...unplayedIn(art.characters), ...(hasOldCode ? ["ActionScript 1 or 2"] : [])]) {
      player.reportUncaught(notProvided(`Playing ${what} in a loaded SWF`));
    }
    for (const [name, id] of links) if (id !== ROOT_ID) define(name, id, domain);
    const root = constructRoot<any>(define(rootName, ROOT_ID, domain), (made) => {
      made.$name = nextInstanceNumber();
      made.$loaderInfo = info;
    });
    // It comes between two frames, so its first has yet to be shown.
    const timeline: Timeline = root.$playhead;
    timeline?.timelines.rest(timeline);
    return root;
  };
  // The first frame's scripts see their Loader, and through it the stage.
  const start = (): void => player.service(Timelines).$runFrameScripts();
  const { width, height, frameRate, swfVersion } = art;
  return {
    contentType: SWF_TYPE,
    width: Math.trunc(width),
    height: Math.trunc(height),
    frameRate,
    swfVersion,
    create,
    start,
    silence: () => stopCues(library),
  };
}
