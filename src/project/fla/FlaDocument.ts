import { basename, dirname } from "node:path";
import * as messages from "../../diagnostics/messages/fla.js";
import { aboutFile, type Files } from "../Files.js";
import { ProjectError } from "../Project.js";
import { stemOf } from "../SourcePath.js";
import { FlaError, MAX_FLA_BYTES } from "./limits.js";
import { readPublishSettings, type PublishSettings } from "./publishSettings.js";
import { frameCountOf, readTimeline, type Timeline } from "./timelines.js";
import { readFile, XflFiles } from "./XflFiles.js";
import { first, flagOf, inside, numberOf, rgbOf, select, type XmlElement } from "./xml.js";

export const FLA_FILE: RegExp = /\.(fla|xfl)$/i;
export const XFL_CONTENTS = "DOMDocument.xml";

const COMPOUND_FILE_SIGNATURE = "d0cf11e0";
const DOTTED_NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*(\.[\p{ID_Start}_$][\p{ID_Continue}$]*)*$/u;

/** A FLA or an XFL folder, read but not yet converted. */
export interface FlaDocument {
  /** The FLA, or the file that stands for an XFL folder. */
  readonly path: string;
  /** Where its relative paths start, and where Flash publishes it: beside the FLA, or beside the XFL's folder. */
  readonly folder: string;
  readonly name: string;
  readonly files: XflFiles;
  readonly settings: PublishSettings;
  readonly stage: { width: number; height: number; backgroundColor: number; frameRate: number };
  readonly scenes: readonly Timeline[];
  /** By name, with its folders. */
  readonly library: ReadonlyMap<string, LibraryItem>;
}

export interface LibraryItem {
  readonly name: string;
  readonly kind: "movie clip" | "graphic" | "button" | "bitmap" | "sound" | "font" | "video" | "compiled clip";
  /** Dotted. Set when it is exported for ActionScript. */
  readonly className: string | undefined;
  readonly baseClass: string | undefined;
  /** A symbol has one, and other items have none. */
  readonly scenes: readonly Timeline[];
  readonly xml: XmlElement;
}

const ITEM_KINDS = new Map<string, LibraryItem["kind"]>([
  ["DOMSymbolItem", "movie clip"],
  ["DOMComponentItem", "movie clip"],
  ["DOMBitmapItem", "bitmap"],
  ["DOMSoundItem", "sound"],
  ["DOMFontItem", "font"],
  ["DOMVideoItem", "video"],
  ["DOMCompiledClipItem", "compiled clip"],
]);

/** Takes a FLA, or the .xfl file or DOMDocument.xml of a folder. Throws a `ProjectError` if it can't be read. */
export function readFla(files: Files, path: string): FlaDocument {
  try {
    const size = files.host.stat(path)?.size ?? 0;
    if (size > MAX_FLA_BYTES) throw new FlaError(`it has more than ${MAX_FLA_BYTES} bytes`);
    const bytes = readFile(() => files.host.read(path));
    const signature = Buffer.from(bytes.subarray(0, 4));
    if (signature.toString("hex") === COMPOUND_FILE_SIGNATURE)
      throw new ProjectError(aboutFile(messages.binaryFla(), path));
    if (signature.toString("latin1", 0, 2) === "PK")
      return readDocument(XflFiles.ofZip(bytes), path, dirname(path), stemOf(path));
    if (/\.fla$/i.test(path)) throw new FlaError("it is not a zip archive");
    const folder = dirname(path);
    return readDocument(XflFiles.ofFolder(files, folder), path, dirname(folder), basename(folder));
  } catch (error) {
    throw error instanceof FlaError ? new ProjectError(aboutFile(messages.unreadableFla(error.message), path)) : error;
  }
}

function readDocument(files: XflFiles, path: string, folder: string, name: string): FlaDocument {
  const root = files.xml(XFL_CONTENTS);
  if (root?.name !== "DOMDocument") throw new FlaError(`it has no ${XFL_CONTENTS} that describes a document`);
  const settings = readPublishSettings(files.xml("PublishSettings.xml"));
  checkedName(settings.documentClass, "its document class");

  const hrefs = new Set(select(root, "symbols/Include").map(({ attributes }) => `LIBRARY/${attributes.href}`));
  // Flash sometimes goes on listing a symbol that was deleted.
  const symbols = [...hrefs].flatMap((href) => files.xml(href) ?? []);
  const items = [...inside(root, "fonts"), ...inside(root, "media"), ...symbols].flatMap((xml) =>
    readItem(xml, settings),
  );
  const timelines = select(root, "timelines/DOMTimeline");
  const scenes = (timelines.length > 0 ? timelines : [undefined]).map((xml) =>
    readTimeline(xml, settings.publishesHiddenLayers),
  );
  for (const each of [scenes, ...items.map((item) => item.scenes)]) frameCountOf(each);

  const positive = (key: string, fallback: number): number => Math.max(0, numberOf(root, key)) || fallback;
  const stage = {
    width: positive("width", 550),
    height: positive("height", 400),
    backgroundColor: rgbOf(root, "backgroundColor", 0xffffff),
    frameRate: positive("frameRate", 24),
  };
  return {
    path,
    folder,
    name,
    files,
    settings,
    stage,
    scenes,
    library: new Map(items.map((item) => [item.name, item])),
  };
}

function readItem(xml: XmlElement, settings: PublishSettings): LibraryItem[] {
  const { name = "", symbolType, linkageClassName, linkageBaseClass } = xml.attributes;
  const kind = symbolType === "graphic" || symbolType === "button" ? symbolType : ITEM_KINDS.get(xml.name);
  if (!kind) return [];
  const isExported = flagOf(xml, "linkageExportForAS") && settings.actionScriptVersion >= 3;
  const className = isExported ? checkedName(linkageClassName, `the class of "${name}"`) : undefined;
  const baseClass = className && checkedName(linkageBaseClass, `the base class of "${name}"`);
  const timeline = first(xml, "timeline/DOMTimeline");
  const scenes = timeline ? [readTimeline(timeline, settings.publishesHiddenLayers)] : [];
  return [{ name, kind, className, baseClass, scenes, xml }];
}

/** Class names become code and the paths of modules. */
function checkedName(written: string | undefined, what: string): string | undefined {
  const name = written?.trim();
  if (name && !DOTTED_NAME.test(name)) throw new FlaError(`${what}, "${name}", is not a class name`);
  return name || undefined;
}

/** The package of the classes that Flash makes up for timelines. */
export function packageOf({ name, settings }: FlaDocument): string {
  const stem =
    settings.usesDefaultName || settings.swfName === "" ? name : stemOf(settings.swfName.replaceAll("\\", "/"));
  return `${stem
    .replace(/^Untitled-\d+$/, "Untitled")
    .replace(/[^\p{ID_Continue}$]/gu, "_")
    .replace(/^(?=\P{ID_Start})(?![_$])/u, "_")}_fla`;
}

export function documentClassOf(document: FlaDocument): string {
  return document.settings.documentClass || `${packageOf(document)}.MainTimeline`;
}
