/** Flash Builder's .actionScriptProperties. */
import { readCompilerArguments } from "./compilerArguments.js";
import type { SettingsFile } from "./Settings.js";
import { attributesAt, readXml, select } from "./xml.js";

export function readFlashBuilder(file: SettingsFile): void {
  const root = readXml(file, ["actionScriptProperties"]);
  const compiler = (name: string): string[] => attributesAt(root, "compiler", name);

  file.addSourcePath(compiler("sourceFolderPath")[0] ?? ".");
  for (const path of attributesAt(root, "compiler/compilerSourcePath/compilerSourcePathEntry", "path")) {
    file.addSourcePath(path);
  }
  for (const { attributes } of select(root, "compiler/libraryPath/libraryPathEntry")) {
    if (attributes.path) file.addLibrary(inWorkspace(file, attributes.path));
  }
  for (const value of compiler("strict")) file.setStrict(value);

  // A library project names a main file too, which doesn't exist.
  file.settings.isLibrary = file.files.folders.entry(file.folder, ".flexLibProperties") !== undefined;
  if (root.attributes.mainApplicationPath) file.setMain(root.attributes.mainApplicationPath);

  // Relative paths in the arguments start at the source folder.
  const sourceFolder = file.settings.sourcePaths[0] ?? file.folder;
  for (const text of compiler("additionalCompilerArguments")) readCompilerArguments(file.from(sourceFolder), text);
}

/** In Eclipse, "/Other/bin/Other.swc" starts at the workspace, which holds the projects side by side. */
function inWorkspace(file: SettingsFile, path: string): string {
  return path.startsWith("/") && file.files.folders.resolve(file.folder, `..${path}`) ? `..${path}` : path;
}
