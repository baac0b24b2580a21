/** FlashDevelop's .as3proj. */
import { readCompilerArguments } from "./compilerArguments.js";
import { readCopySteps } from "./copySteps.js";
import { loadConfig } from "./flexConfig.js";
import type { SettingsFile } from "./Settings.js";
import { attributesAt, readXml, textsAt } from "./xml.js";

export function readFlashDevelop(file: SettingsFile): void {
  const root = readXml(file, ["project"]);
  const paths = (path: string): string[] => attributesAt(root, path, "path");
  const movie = (name: string): string | undefined => attributesAt(root, "output/movie", name)[0];
  const option = (name: string): string[] => attributesAt(root, "build/option", name);

  for (const path of paths("classpaths/class")) file.addSourcePath(path);
  for (const list of ["libraryPaths", "includeLibraries", "externalLibraryPaths"]) {
    for (const path of paths(`${list}/element`)) file.addLibrary(path);
  }
  for (const path of paths("compileTargets/compile").slice(0, 1)) file.setMain(path);
  for (const path of paths("output/movie")) file.setOutput(path);
  for (const commands of ["preBuildCommand", "postBuildCommand"].flatMap((name) => textsAt(root, name)))
    readCopySteps(file, commands);
  file.settings.isLibrary = movie("outputType") === "Library";

  file.setStage("width", movie("width"));
  file.setStage("height", movie("height"));
  file.setStage("frameRate", movie("fps"));
  file.setStage("backgroundColor", movie("background"));

  // FlashDevelop defines these for every build; the values are those of a release for the web.
  file.define("CONFIG::debug", "false");
  file.define("CONFIG::release", "true");
  file.define("CONFIG::timeStamp", "''");
  file.define("CONFIG::air", String((movie("platform") ?? "").startsWith("AIR")));
  file.define("CONFIG::mobile", String(movie("platform") === "AIR Mobile"));
  file.define("CONFIG::desktop", String(movie("platform") === "AIR"));

  for (const value of option("strict")) file.setStrict(value);
  for (const path of option("loadConfig")) loadConfig(file, path);
  // One constant to a line. XML reads a line end that isn't escaped as a space.
  for (const pair of option("compilerConstants").flatMap((text) => text.trim().split(/\s+(?=\w+::\w+\s*,)/))) {
    file.definePair(pair);
  }
  for (const text of option("additional")) readCompilerArguments(file, text.replace(/^\s*#.*/gm, ""));
}
