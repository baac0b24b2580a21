import {
  ART_VERSION,
  ROOT_ID,
  type Art,
  type BitmapCharacter,
  type Character,
} from "../../../../runtime-shim/player/art/model.js";
import type { FlaDocument, LibraryItem } from "../../../project/fla/FlaDocument.js";
import { FlaError, MAX_PLACEMENTS } from "../../../project/fla/limits.js";
import type { Layer } from "../../../project/fla/timelines.js";
import { flagOf, numberOf } from "../../../project/fla/xml.js";
import { bitmapOf } from "./bitmaps.js";
import { buttonOf, clipOf } from "./clips.js";
import { IDENTITY } from "./geometry.js";
import { soundOf } from "./sounds.js";
import { fontOf } from "./text.js";
import { Track } from "./Track.js";

/** Makes art from a document alone, for when no SWF was published from it. Only what is used or exported is kept. */
export class Conversion {
  /** What fell short, as sentences without their full stops. */
  readonly notes = new Set<string>();
  readonly art: Art;
  private readonly document: FlaDocument;
  private readonly idsByKey = new Map<string, number>();
  private readonly tracks = new Map<Layer, Track>();
  /** Symbols are converted one after another, so that no chain of them can use up the stack. */
  private readonly waiting: (() => void)[] = [];
  private lastId = ROOT_ID;
  private spent = 0;

  /** `classNames` has the class of each item that needs one. */
  constructor(document: FlaDocument, documentClass: string, classNames: ReadonlyMap<LibraryItem, string>) {
    const { stage, settings, scenes } = document;
    this.document = document;
    this.art = { version: ART_VERSION, swfVersion: settings.swfVersion, ...stage, characters: {}, links: {} };
    this.art.characters[ROOT_ID] = clipOf(scenes, undefined, this);
    const links = [...classNames].flatMap(([item, name]) => {
      const id = this.idOf(item);
      return id === undefined ? [] : [[name, id] as const];
    });
    for (const convert of this.waiting) convert();
    this.art.links = Object.fromEntries([...links, [documentClass, ROOT_ID]]);
  }

  note(sentence: string): void {
    this.notes.add(sentence);
  }

  spend(placements: number): void {
    this.spent += placements;
    if (this.spent > MAX_PLACEMENTS) throw new FlaError(`its frames hold more than ${MAX_PLACEMENTS} objects in all`);
  }

  item(name: string): LibraryItem | undefined {
    const item = this.document.library.get(name);
    if (!item) this.note(`"${name}" is used, but is not in the library`);
    return item;
  }

  trackOf(layer: Layer): Track {
    return this.tracks.get(layer) ?? this.tracks.set(layer, new Track(layer, this)).get(layer)!;
  }

  /** Equal characters share an id. */
  add(character: Character): number {
    return this.once(JSON.stringify(character), () => character);
  }

  idOf(item: LibraryItem): number | undefined {
    const { files } = this.document;
    const key = `${item.kind} ${item.name}`;
    switch (item.kind) {
      case "bitmap":
        return this.once(key, () => bitmapOf(item, files));
      case "sound":
        return this.once(key, () => soundOf(item, files));
      case "font":
        return this.once(key, () => fontOf(item));
      case "video":
        this.note("Video is left out");
        return this.once(key, () => ({
          kind: "video",
          width: numberOf(item.xml, "width"),
          height: numberOf(item.xml, "height"),
        }));
      case "compiled clip":
        this.note(`The compiled clip "${item.name}" is left out`);
        return undefined;
      default:
        return this.idOfInstance(item, item.kind === "button", false);
    }
  }

  /** An instance says for itself whether its symbol acts as a button or as a movie clip. */
  idOfInstance(item: LibraryItem, isButton: boolean, trackAsMenu: boolean): number | undefined {
    if (item.kind === "bitmap" && !item.className) return this.bitmapShape(item);
    if (!["movie clip", "graphic", "button"].includes(item.kind)) return this.idOf(item);
    const key = `${isButton} ${trackAsMenu && !item.className} ${item.name}`;
    if (this.idsByKey.has(key)) return this.idsByKey.get(key);
    const id = ++this.lastId;
    this.idsByKey.set(key, id);
    this.waiting.push(() => {
      this.spend(item.scenes[0]?.frameCount ?? 0);
      this.art.characters[id] = isButton
        ? buttonOf(item.scenes, item.xml, trackAsMenu, this)
        : clipOf(item.scenes, item.xml, this);
    });
    return id;
  }

  /** A bitmap that has no class is published as a rectangle that it fills. */
  private bitmapShape(item: LibraryItem): number {
    const id = this.idOf(item)!;
    const { width, height } = this.art.characters[id] as BitmapCharacter;
    const fill = { kind: "bitmap", id, matrix: IDENTITY, smooth: flagOf(item.xml, "allowSmoothing") } as const;
    const path = `M0 0L${width} 0L${width} ${height}L0 ${height}L0 0`;
    return this.add({ kind: "shape", bounds: [0, 0, width, height], figures: [{ path, fill }] });
  }

  private once(key: string, make: () => Character): number {
    let id = this.idsByKey.get(key);
    if (id === undefined) {
      this.idsByKey.set(key, (id = ++this.lastId));
      this.art.characters[id] = make();
    }
    return id;
  }
}
