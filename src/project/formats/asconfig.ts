/** asconfig.json, of asconfigc and the ActionScript extension for Visual Studio Code. */
import { parse, type ParseError } from "jsonc-parser";
import { jsonFault } from "../readSettings.js";
import { applyOption, readCompilerArguments } from "./compilerArguments.js";
import { SettingsFile } from "./Settings.js";

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields => typeof value === "object" && !!value && !Array.isArray(value);
const listOf = (value: unknown): unknown[] => (value === undefined || value === null ? [] : [value].flat());

export function readAsconfig(file: SettingsFile): void {
  const config = readJson(file);
  for (const written of listOf(config.extends)) {
    const path = file.find("configuration file", String(written));
    if (path && !file.settings.filesRead.has(path)) readAsconfig(new SettingsFile(file.files, path, file.settings));
  }
  if (config.type !== undefined) file.settings.isLibrary = config.type === "lib";
  for (const main of [...listOf(config.files).slice(-1), ...listOf(config.mainClass)]) file.setMain(String(main));

  for (const [name, value] of Object.entries(isFields(config.compilerOptions) ? config.compilerOptions : {})) {
    if (name === "define") {
      for (const define of listOf(value).filter(isFields)) file.define(String(define.name), define.value?.toString());
    } else if (name === "default-size" && isFields(value)) {
      applyOption(file, name, [String(value.width), String(value.height)]);
    } else {
      applyOption(file, name, listOf(value).map(String));
    }
  }
  readCompilerArguments(file, listOf(config.additionalOptions).join(" "));
}

function readJson(file: SettingsFile): Fields {
  const errors: ParseError[] = [];
  let config: unknown;
  try {
    config = parse(file.source.text, errors, { allowTrailingComma: true });
  } catch {
    file.fail("it is nested too deeply");
  }
  if (errors.length > 0) file.fail(jsonFault(errors[0]), errors[0].offset);
  return isFields(config) ? config : file.fail("it should hold one JSON object");
}
