/** Reads as3ts.config.json, and checks it against the schema that editors use. */
import { getNodeValue, parseTree, type Node, type ParseError } from "jsonc-parser";
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { CompilerOptions } from "../compiler/Compiler.js";
import { jsonFault, readOrRefuse } from "../project/readSettings.js";
import { packageRoot } from "../util/packageFiles.js";
import { diagnose } from "../diagnostics/Diagnostic.js";
import * as messages from "../diagnostics/messages/options.js";
import { noSuchPath } from "../diagnostics/messages/project.js";
import { diskHost, type FileHost } from "../project/FileHost.js";
import { Files } from "../project/Files.js";
import { ProjectError, type ProjectOptions } from "../project/Project.js";
import type { SourceText } from "../util/SourceText.js";
import { firstMismatch, type Schema } from "./schemaCheck.js";

export const CONFIG_FILE = "as3ts.config.json";
const VERSION = 1;
/** The parser recurses, and a config file nests two deep. */
const MOST_BRACKETS = 200;

/** It can be given as it is to `loadProject` and to `new Compiler`. */
export interface Config extends ProjectOptions, CompilerOptions {
  /** Flashvars. */
  parameters?: Record<string, string>;
  target?: "ts" | "js";
  declarationsOnly?: boolean;
  listClasses?: boolean;
}

/** The config file in an input folder, or beside an input file. */
export function findConfig(input: string, host: FileHost = diskHost): string | undefined {
  const path = resolve(input);
  const config = join(host.stat(path)?.isFolder === false ? dirname(path) : path, CONFIG_FILE);
  return host.stat(config)?.isFolder === false ? config : undefined;
}

/** Paths in the result are absolute. Throws a `ProjectError` that points at the first fault. */
export function readConfig(file: string, host: FileHost = diskHost): Config {
  const path = resolve(file);
  if (host.stat(path)?.isFolder !== false) throw new ProjectError(noSuchPath(file));
  const source = readOrRefuse(new Files(host), path);
  const { version: _version, $schema: _schema, ...config } = getNodeValue(checkedTree(source));
  for (const key of ["sourcePaths", "art"])
    config[key] &&= config[key].map((each: string) => resolve(dirname(path), each));
  if (/\.as$/i.test(config.main)) config.main = resolve(dirname(path), config.main);

  return config;
}

function checkedTree(source: SourceText): Node {
  const fail = (reason: string, { offset, length }: { offset: number; length: number }): never => {
    throw new ProjectError(diagnose(messages.invalidConfig(reason), source, { start: offset, end: offset + length }));
  };
  const start = { offset: 0, length: 1 };
  if (source.text.split(/[[{]/).length > MOST_BRACKETS) fail("It has too many brackets", start);
  const errors: ParseError[] = [];
  const tree = parseTree(source.text, errors, { allowTrailingComma: true });
  if (errors.length > 0) fail(`It isn't JSON: ${jsonFault(errors[0])}`, errors[0]);

  const version = tree?.children?.find(({ children }) => children?.[0].value === "version")?.children?.[1];
  if (!tree || tree.type !== "object" || !version)
    return fail(`It must be an object with "version": ${VERSION}`, start);
  if (version.type !== "number") fail(`"version" must be a number`, version);
  if (version.value !== VERSION) fail(`This as3ts reads version ${VERSION} only`, version);

  const schema: Schema = JSON.parse(readFileSync(join(packageRoot, "schema", `config.v${VERSION}.json`), "utf8"));
  const mismatch = firstMismatch(tree, schema, "The file");
  return mismatch ? fail(mismatch.reason, mismatch.node) : tree;
}
