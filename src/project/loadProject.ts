import { basename, dirname, join, resolve } from "node:path";
import { documentClassOf, FLA_FILE, readFla, XFL_CONTENTS, type FlaDocument } from "./fla/FlaDocument.js";

import * as messages from "../diagnostics/messages/project.js";
import { findDocumentClasses } from "./documentClass.js";
import { encodingNamed } from "./encodings.js";
import { Files } from "./Files.js";
import { findProgramFla, flaOfClass, flaPathsIn, publishedSwfOf, settingsOfFla, xflIn } from "./formats/fla.js";
import { findProjectFile, isFlexConfig, readProjectFile } from "./formats/projectFiles.js";
import { Settings } from "./formats/Settings.js";
import { displayPath, isInside, portableRelative } from "../util/paths.js";
import { isPorted, portedPath, sourcesBelow, standIn } from "./ported.js";
import { ProjectError, type FlaInput, type Project, type ProjectOptions } from "./Project.js";
import { MXML_FILE, SOURCE_FILE, SourcePath, sourceRootOf, stemOf } from "./SourcePath.js";

/** What the input says, before the caller's options are laid over it. */
interface Layout {
  root: string;
  projectFile?: string;
  settings: Settings;
  sourcePaths: string[];
  entry?: string;
  /** Why the entry was chosen, when it was a guess. */
  reason?: string;
  /** What a library compiles. */
  libraryFolders: string[];
  fla?: FlaInput;
}

/** Works out what to compile from an entry file, a project file or a folder. Throws a `ProjectError` if it can't. */
export function loadProject(input: string, options: ProjectOptions = {}): Project {
  const encoding = options.encoding === undefined ? undefined : encodingNamed(options.encoding);
  if (options.encoding !== undefined && !encoding) throw new ProjectError(messages.unknownEncoding(options.encoding));
  return new ProjectLoader(new Files(options.host, encoding), options).load(input);
}

class ProjectLoader {
  private readonly files: Files;
  private readonly options: ProjectOptions;
  private readonly extraPaths: string[];

  constructor(files: Files, options: ProjectOptions) {
    this.files = files;
    this.options = options;
    this.extraPaths = (options.sourcePaths ?? []).map((path) => this.existing(path));
  }

  load(input: string): Project {
    const { files, options } = this;
    const path = this.existing(input);
    const layout = files.isFolder(path) ? this.fromFolder(path) : this.fromFile(path);
    const { root, projectFile, settings, entry, fla } = layout;
    if (entry && MXML_FILE.test(entry)) throw new ProjectError(messages.mxmlNotSupported(displayPath(entry)));
    if (!entry && options.runnable) throw new ProjectError(messages.noDocumentClass(displayPath(root)));

    const entryRoot = entry && !fla ? [sourceRootOf(files, entry) ?? dirname(entry)] : [];
    const sourcePaths = [...new Set([...entryRoot, ...layout.sourcePaths, ...this.extraPaths])];
    const { outputFolder } = settings;
    const named = [...settings.includedSources, ...this.includedClasses(settings, sourcePaths)];
    return {
      root,
      projectFile,
      sourcePaths,
      copiedFiles: settings.copiedFiles,
      swfFolder: outputFolder && isInside(root, outputFolder) ? outputFolder : (entryRoot[0] ?? root),
      entry: entry && standIn(files, entry),
      included: entry || (named.length > 0 && !options.library) ? named : layout.libraryFolders,
      defines: { ...settings.defines, ...asSourceText(options.defines) },
      strict: options.strict ?? settings.strict ?? true,
      stage: settings.stage,
      libraries: [...new Set(settings.libraries)],
      art: (options.art ?? []).map((art) => this.existing(art)).filter((art) => art !== fla?.swf),
      fla,
      choices: entry === path && !projectFile ? [] : describeChoices(layout, sourcePaths),
      diagnostics: settings.diagnostics,
      files,
    };
  }

  private existing(written: string): string {
    const exact = resolve(written);
    const path = this.files.host.stat(exact) ? exact : this.files.folders.resolve(process.cwd(), written);
    if (!path) throw new ProjectError(messages.noSuchPath(written));
    return path;
  }

  private fromFile(path: string): Layout {
    if (SOURCE_FILE.test(path) || MXML_FILE.test(path) || isPorted(this.files, path)) return this.fromEntry(path);
    if (FLA_FILE.test(path) || basename(path) === XFL_CONTENTS) return this.fromFla(readFla(this.files, path));
    const settings = readProjectFile(this.files, path);
    if (!settings) throw new ProjectError(messages.unknownInput(displayPath(path)));
    return this.fromSettings(path, settings);
  }

  /** As mxmlc does, it reads the Main-config.xml beside a Main.as. Without one, a FLA may give the stage. */
  private fromEntry(entry: string): Layout {
    const config = this.files.folders.resolve(dirname(entry), `${stemOf(entry)}-config.xml`);
    const projectFile = config && isFlexConfig(this.files, config) ? config : undefined;
    const settings = (projectFile && readProjectFile(this.files, projectFile)) || new Settings();
    const root = sourceRootOf(this.files, entry) ?? dirname(entry);
    if (!projectFile) Object.assign(settings.stage, flaOfClass(this.files, root, entry)?.stage);
    return { root, projectFile, settings, sourcePaths: settings.sourcePaths, entry, libraryFolders: [] };
  }

  private fromFla(document: FlaDocument): Layout {
    const { files, options } = this;
    const settings = settingsOfFla(files, document);
    const { sourcePaths } = settings;
    const [art] = options.art ?? [];
    const swf = art ? this.existing(art) : publishedSwfOf(files, document);
    const documentClass = documentClassOf(document);
    const entry =
      new SourcePath(files, [...sourcePaths, ...this.extraPaths]).findQualified(documentClass) ??
      `${join(document.folder, ...documentClass.split("."))}.as`;
    settings.outputFolder = swf && dirname(swf);
    const fla = { document, documentClass, swf };
    return { root: document.folder, projectFile: document.path, settings, sourcePaths, entry, libraryFolders: [], fla };
  }

  private fromFolder(folder: string): Layout {
    const { files, options } = this;
    const xfl = xflIn(files, folder);
    if (xfl) return this.fromFile(xfl);
    const sources = sourcesBelow(this.files, folder);
    // An archive often unpacks into one more folder than its author had.
    let inner = this.options.ignoreProjectFiles ? undefined : folder;
    while (inner) {
      const projectFile = findProjectFile(this.files, inner);
      if (projectFile) return this.fromFile(projectFile);
      const hasProgram = (): boolean => findDocumentClasses(files, folder, sources, false).paths.length > 0;
      const document = options.main || options.library ? undefined : findProgramFla(files, inner, hasProgram);
      if (document) return this.fromFla(document);
      inner = this.subfolderHoldingAll(inner, sources);
    }
    return this.fromSources(folder, sources);
  }

  private subfolderHoldingAll(folder: string, sources: readonly string[]): string | undefined {
    if (sources.length === 0) return undefined;
    return this.files.folders
      .entries(folder)
      .flatMap(({ name, isFolder }) => (isFolder ? [join(folder, name)] : []))
      .find((subfolder) => sources.every((source) => isInside(subfolder, source)));
  }

  private fromSources(folder: string, sources: readonly string[]): Layout {
    const { files, options } = this;
    if (sources.length === 0) {
      const documents = flaPathsIn(files, folder);
      if (documents.length === 1) return this.fromFile(documents[0]);
      if (documents.length > 1)
        throw new ProjectError(messages.severalProjectFiles(documents.map((path) => displayPath(path))));
      const [mxml] = files.folders.filesBelow(folder, MXML_FILE);
      throw new ProjectError(
        mxml ? messages.mxmlNotSupported(displayPath(mxml)) : messages.noSources(displayPath(folder)),
      );
    }
    const packaged = sources.filter((path) => files.header(path).packageName !== undefined);
    const roots = [...new Set(packaged.flatMap((path) => sourceRootOf(files, path) ?? []))];
    if (roots.length === 0) roots.push(folder);
    const library = { root: folder, settings: new Settings(), sourcePaths: roots, libraryFolders: [folder] };
    if (options.library) return library;

    const { paths, reason } = options.main
      ? { paths: [this.chosenMain(options.main, folder, roots)], reason: undefined }
      : findDocumentClasses(files, folder, sources, options.runnable === true);
    if (paths.length > 1)
      throw new ProjectError(messages.severalDocumentClasses(paths.map((path) => displayPath(path))));
    if (paths.length === 0) return { ...library, ...withoutTests(folder, roots) };
    const layout = this.fromEntry(paths[0]);
    return { ...layout, root: folder, sourcePaths: [...layout.sourcePaths, ...roots], reason };
  }

  private fromSettings(projectFile: string, settings: Settings): Layout {
    const { files, options } = this;
    const root = dirname(projectFile);
    const sourcePaths = settings.sourcePaths.length > 0 ? settings.sourcePaths : [root];
    const layout = { root, projectFile, settings, sourcePaths, libraryFolders: sourcePaths };
    if (options.main) return { ...layout, entry: this.chosenMain(options.main, root, sourcePaths) };
    if (options.library || settings.isLibrary) return layout;

    if (settings.main) {
      const { written, file } = settings.main;
      const entry = this.findMain(written, [file.folder, ...sourcePaths], sourcePaths);
      if (!entry) throw new ProjectError(file.about(messages.mainNotFound(written), written));
      return { ...layout, entry };
    }
    const beside = files.folders.resolve(root, basename(projectFile).replace(/-config\.xml$/i, ".as"));
    if (beside && beside !== projectFile) return { ...layout, entry: beside };
    if (settings.includedSources.length + settings.includedClasses.length > 0 && !options.runnable) return layout;

    const sources = [...new Set(sourcePaths.flatMap((path) => sourcesBelow(files, path)))];
    const guess = this.fromSources(root, sources);
    return {
      ...layout,
      sourcePaths: [...settings.sourcePaths, ...guess.sourcePaths],
      entry: guess.entry,
      reason: guess.reason,
    };
  }

  private chosenMain(written: string, root: string, sourcePaths: readonly string[]): string {
    const entry = this.findMain(written, [process.cwd(), root, ...sourcePaths], sourcePaths);
    if (!entry) throw new ProjectError(messages.mainNotFound(written));
    return entry;
  }

  /** `written` is a file below one of `folders`, or a class on the source paths. */
  private findMain(written: string, folders: readonly string[], sourcePaths: readonly string[]): string | undefined {
    if (SOURCE_FILE.test(written) || MXML_FILE.test(written) || written.endsWith(".ts")) {
      const found = (name: string): string | undefined =>
        folders.map((folder) => this.files.folders.resolve(folder, name)).find(Boolean);
      return found(written) ?? found(portedPath(written));
    }
    return new SourcePath(this.files, [...sourcePaths, ...this.extraPaths]).findQualified(written);
  }

  private includedClasses(settings: Settings, sourcePaths: readonly string[]): string[] {
    const sourcePath = new SourcePath(this.files, sourcePaths);
    return settings.includedClasses.flatMap((name) => {
      const path = sourcePath.findQualified(name);
      if (!path) settings.diagnostics.push(messages.missingProjectPath("included class", name));
      return path ?? [];
    });
  }
}

function asSourceText(defines: ProjectOptions["defines"] = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(defines).map(([name, value]) => [name, String(value)]));
}

/** A library's tests need a test framework, and are no part of it. */
function withoutTests(folder: string, roots: string[]): Partial<Layout> {
  const own = roots.filter((root) => !/(^|\/)(unit-?)?tests?(\/|$)/i.test(portableRelative(folder, root)));
  if (own.length === 0 || own.length === roots.length || own.includes(folder)) return {};
  return { sourcePaths: own, libraryFolders: own, reason: "leaving out its tests (--library takes them too)" };
}

function describeChoices({ root, projectFile, entry, reason, fla }: Layout, sourcePaths: readonly string[]): string[] {
  const shown = (path: string): string => displayPath(path, root);
  return [
    ...(projectFile ? [`Project file: ${displayPath(projectFile)}`] : []),
    `Source paths: ${sourcePaths.map(shown).join(", ")}`,
    entry
      ? `Document class: ${fla?.documentClass ?? shown(entry)}${reason ? `, since ${reason}` : ""}`
      : `No document class: compiling as a library${reason ? `, ${reason}` : ""}`,
    ...(fla ? [`Art: ${fla.swf ? shown(fla.swf) : "converted from the document, since no SWF lies beside it"}`] : []),
  ];
}
