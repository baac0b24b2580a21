import { first, flagOf, select, type XmlElement } from "./xml.js";

/** The profile of PublishSettings.xml that is in use. Paths are as written. */
export interface PublishSettings {
  readonly actionScriptVersion: number;
  readonly swfVersion: number;
  /** Dotted, or "". */
  readonly documentClass: string;
  readonly sourcePaths: readonly string[];
  readonly libraries: readonly string[];
  readonly defines: Readonly<Record<string, string>>;
  readonly strict: boolean;
  readonly declaresInstances: boolean;
  readonly publishesHiddenLayers: boolean;
  readonly swfName: string;
  /** The SWF takes the document's name, whatever `swfName` says. */
  readonly usesDefaultName: boolean;
}

const NEWEST_SWF_VERSION = 43;

export function readPublishSettings(root: XmlElement | undefined): PublishSettings {
  const profiles = root?.name === "flash_profile" ? [root] : root ? select(root, "flash_profile") : [];
  const profile = profiles.find((each) => flagOf(each, "current")) ?? profiles[0];
  const flash = first(profile, "PublishFlashProperties");
  const text = (name: string): string => first(flash, name)?.text.trim() ?? "";
  const format = (name: string): string => first(profile, `PublishFormatProperties/${name}`)?.text.trim() ?? "";
  const listed = flash ? select(flash, "LibraryPath/library-path-entry/swc-path").map((each) => each.text) : [];
  const constants = text("AS3ConfigConst").matchAll(/([^\s;=]+::[^\s;=]+)="(.*?)"(?:;|$)/g);
  return {
    actionScriptVersion: Number(text("ActionScriptVersion")) || 3,
    swfVersion: Number(text("Version")) || NEWEST_SWF_VERSION,
    documentClass: text("DocumentClass"),
    sourcePaths: ownPaths(text("AS3PackagePaths").split(";")),
    libraries: ownPaths([
      ...listed,
      ...text("AS3LibraryPaths").split(";"),
      ...text("AS3ExternalLibraryPaths").split(";"),
    ]),
    defines: Object.fromEntries(Array.from(constants, ([, name, value]) => [name, value])),
    strict: text("AS3Strict") !== "0",
    declaresInstances: text("AS3AutoDeclare") !== "0",
    publishesHiddenLayers: text("InvisibleLayer") !== "0",
    swfName: format("flashFileName"),
    usesDefaultName: format("defaultNames") === "1" && format("flashDefaultName") !== "0",
  };
}

/** Paths such as $(AppConfig)/... lead into Flash's own installation. */
function ownPaths(paths: readonly string[]): string[] {
  return paths.map((path) => path.trim()).filter((path) => path !== "" && !path.includes("$("));
}
