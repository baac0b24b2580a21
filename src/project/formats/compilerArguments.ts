/** mxmlc's command-line options, which every kind of project file can hold as free text. */
import { loadConfig } from "./flexConfig.js";
import type { SettingsFile } from "./Settings.js";

type Option = (file: SettingsFile, values: string[]) => void;

const each =
  (apply: (file: SettingsFile, value: string) => void): Option =>
  (file, values) =>
    values.forEach((value) => apply(file, value));

const addSourcePaths = each((file, path) => file.addSourcePath(path));
const addLibraries = each((file, path) => file.addLibrary(path));
const includeSources = each((file, path) => file.includeSource(path));
const setOutput = each((file, path) => file.setOutput(path));
const includeClasses: Option = (file, names) => file.settings.includedClasses.push(...names);

const OPTIONS = new Map<string, Option>(
  Object.entries<Option>({
    "source-path": addSourcePaths,
    sp: addSourcePaths,
    "library-path": addLibraries,
    l: addLibraries,
    "external-library-path": addLibraries,
    el: addLibraries,
    "include-libraries": addLibraries,
    "include-sources": includeSources,
    is: includeSources,
    includes: includeClasses,
    "include-classes": includeClasses,
    ic: includeClasses,
    frame: (file, [, ...names]) => includeClasses(file, names),
    output: setOutput,
    o: setOutput,
    "load-config": each(loadConfig),
    define: (file, values) => file.definePair(values.join(",")),
    strict: (file, [value = "true"]) => file.setStrict(value),
    "default-size": (file, [width, height]) => {
      file.setStage("width", width);
      file.setStage("height", height);
    },
    "default-frame-rate": (file, [rate]) => file.setStage("frameRate", rate),
    "default-background-color": (file, [color]) => file.setStage("backgroundColor", color),
  }),
);

/** Applies one option by its name. Those that have no bearing on as3ts are passed over. */
export function applyOption(file: SettingsFile, name: string, values: string[]): void {
  OPTIONS.get(name.replace(/^(compiler|frames)\./, ""))?.(file, values);
}

export function readCompilerArguments(file: SettingsFile, text: string): void {
  const options: { name: string; values: string[] }[] = [];
  for (const word of text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []) {
    const option = /^--?([a-z][\w.-]*)(?:\+?=([^]*))?$/i.exec(word);
    if (option) options.push({ name: option[1], values: splitValues(option[2] ?? "") });
    else options.at(-1)?.values.push(...splitValues(word));
  }
  for (const { name, values } of options) applyOption(file, name, values);
}

/** Double quotes group a value, as in a shell. Single quotes stay, since they make a define a string. */
function splitValues(word: string): string[] {
  return (word.match(/(?:"[^"]*"|'[^']*'|[^,])+/g) ?? []).map((value) => value.replace(/^"([^]*)"$/, "$1"));
}
