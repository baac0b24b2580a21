/** mxmlc's and compc's configuration files. */
import { SettingsFile } from "./Settings.js";
import { readXml, select, textsAt } from "./xml.js";

export function readFlexConfig(file: SettingsFile): void {
  const root = readXml(file, ["flex-config", "royale-config"]);
  const texts = (path: string): string[] => textsAt(root, path);

  for (const path of texts("compiler/source-path/path-element")) file.addSourcePath(path);
  for (const list of ["library-path/path-element", "external-library-path/path-element", "include-libraries/library"]) {
    for (const path of texts(`compiler/${list}`)) file.addLibrary(path);
  }
  for (const define of select(root, "compiler/define")) {
    file.define(textsAt(define, "name")[0] ?? "", textsAt(define, "value")[0]);
  }
  for (const value of texts("compiler/strict")) file.setStrict(value);
  for (const path of texts("output")) file.setOutput(path);
  for (const path of texts("file-specs/path-element")) file.setMain(path);
  for (const path of texts("include-sources/path-element")) file.includeSource(path);
  for (const list of ["includes/symbol", "include-classes/class", "frames/frame/classname"]) {
    file.settings.includedClasses.push(...texts(list));
  }
  file.setStage("width", texts("default-size/width")[0]);
  file.setStage("height", texts("default-size/height")[0]);
  file.setStage("frameRate", texts("default-frame-rate")[0]);
  file.setStage("backgroundColor", texts("default-background-color")[0]);
}

/** Follows a `load-config` option. */
export function loadConfig(from: SettingsFile, written: string): void {
  // The SDK's own configuration says nothing about the project.
  if (/\$\{(flexlib|royalelib)\}|frameworks[\\/](flex|air\w*)-config\.xml$/.test(written)) return;
  const path = from.find("configuration file", written);
  if (path && !from.settings.filesRead.has(path)) readFlexConfig(new SettingsFile(from.files, path, from.settings));
}
