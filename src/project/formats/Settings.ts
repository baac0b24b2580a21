import { dirname } from "node:path";
import { diagnose, type Diagnostic, type Message } from "../../diagnostics/Diagnostic.js";
import * as messages from "../../diagnostics/messages/project.js";
import type { Files } from "../Files.js";
import { ProjectError, type StageSettings } from "../Project.js";
import type { SourceText } from "../../util/SourceText.js";
import { readOrRefuse } from "../readSettings.js";
import { parseStageSetting } from "../stageSettings.js";

/** What project files say, gathered from one file and those that it loads. Paths are absolute, and exist. */
export class Settings {
  readonly sourcePaths: string[] = [];
  readonly libraries: string[] = [];
  readonly includedSources: string[] = [];
  readonly includedClasses: string[] = [];
  readonly defines: Record<string, string> = {};
  readonly stage: StageSettings = {};
  readonly copiedFiles = new Map<string, string>();
  readonly diagnostics: Diagnostic[] = [];
  readonly filesRead = new Set<string>();
  /** A path as it is written, or a dotted class name. */
  main: { readonly written: string; readonly file: SettingsFile } | undefined;
  /** Where the SWF was put, if that folder is still there. */
  outputFolder: string | undefined;
  isLibrary = false;
  strict: boolean | undefined;
}

/** One project file while it is read: checks its values, and locates what is wrong with them. */
export class SettingsFile {
  readonly files: Files;
  readonly settings: Settings;
  readonly source: SourceText;
  readonly folder: string;

  constructor(files: Files, path: string, settings: Settings, folder: string = dirname(path)) {
    this.files = files;
    this.settings = settings;
    this.source = readOrRefuse(files, path);
    this.folder = folder;
    settings.filesRead.add(path);
  }

  /** The same file, with its relative paths starting at another folder. */
  from(folder: string): SettingsFile {
    return new SettingsFile(this.files, this.source.path, this.settings, folder);
  }

  /** Points at the first place where `written` stands. */
  about(message: Message, written: string): Diagnostic {
    const quoted = this.source.text.indexOf(`"${written}"`) + 1;
    const start = quoted || Math.max(0, this.source.text.indexOf(written));
    return diagnose(message, this.source, { start, end: start + written.length });
  }

  fail(reason: string, offset = 0): never {
    const start = Math.min(offset, this.source.text.length);
    throw new ProjectError(diagnose(messages.malformedProjectFile(reason), this.source, { start, end: start + 1 }));
  }

  find(kind: string, written: string): string | undefined {
    const path = this.files.folders.resolve(this.folder, written.trim());
    if (!path) this.settings.diagnostics.push(this.about(messages.missingProjectPath(kind, written), written));
    return path;
  }

  addSourcePath(written: string): void {
    // These folders hold resource bundles, one for each locale, and no code.
    if (written.includes("{locale}")) return;
    const path = this.find("source path", written);
    if (path) this.settings.sourcePaths.push(path);
  }

  addLibrary(written: string): void {
    // The SDK's own libraries describe the Flash API, which the runtime provides.
    if (/\$\{(flexlib|royalelib|PROJECT_FRAMEWORKS)\}|(player|air)global\.swc$|\{locale\}/i.test(written)) return;
    const path = this.find("library", written);
    if (path) this.settings.libraries.push(...librariesAt(this.files, path));
  }

  includeSource(written: string): void {
    const path = this.find("included source", written);
    if (path) this.settings.includedSources.push(path);
  }

  setOutput(swf: string): void {
    this.settings.outputFolder = this.files.folders.resolve(this.folder, swf.replace(/[^\\/]*$/, ""));
  }

  setMain(written: string): void {
    this.settings.main = { written: written.trim(), file: this };
  }

  setStage(name: keyof StageSettings, written: string | undefined): void {
    if (!written) return;
    const value = parseStageSetting(name, written);
    if (value !== undefined) this.settings.stage[name] = value;
    else this.settings.diagnostics.push(this.about(messages.invalidSetting(name, written), written));
  }

  define(name: string, value: string | undefined): void {
    if (/^[^\s:]+::[^\s:]+$/.test(name.trim()) && value?.trim()) this.settings.defines[name.trim()] = value.trim();
    else this.settings.diagnostics.push(this.about(messages.invalidSetting("define with a value", name), name));
  }

  /** Takes mxmlc's form: "CONFIG::debug,true". */
  definePair(pair: string): void {
    const [name, ...value] = pair.split(",");
    this.define(name, value.join(","));
  }

  setStrict(written: string): void {
    this.settings.strict = written.trim().toLowerCase() !== "false";
  }
}

/** A library path is a SWC, or a folder of them. */
export function librariesAt(files: Files, path: string): string[] {
  return files.isFolder(path) ? files.folders.filesBelow(path, /\.swc$/i) : [path];
}
