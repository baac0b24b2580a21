import { join } from "node:path";
import { format } from "prettier";
import { expect } from "vitest";
import { Compiler, loadProject, run } from "../../dist/index.js";
import { folderWith } from "../support/built.js";

function compilerFor(files, checks) {
  const folder = folderWith(files);
  return new Compiler(loadProject(join(folder, Object.keys(files)[0])), { checks });
}

/** The emitted modules by path. The first file is the entry. */
export function emit(files, { checks = true, target = "ts" } = {}) {
  const build = compilerFor(files, checks).build({ target });
  expect(build.diagnostics.filter((each) => each.severity === "error")).toEqual([]);
  return Object.fromEntries(build.modules.map((module) => [module.modulePath, module]));
}

export function classWith(members) {
  return { "Main.as": `package {\nimport flash.utils.*;\npublic class Main {\n${members}\n}\n}` };
}

/** What the statements of a method become, on one line. */
export function emitBody(parameters, statements, options = {}) {
  const { code } = emit(classWith(`public function f(${parameters}):void {\n${statements}\n}`), options).Main;
  return /f\(.*?\): void \{(.*?)\n\}/s.exec(code)[1].trim().replace(/\s+/g, " ");
}

export async function traces(files, { checks = true } = {}) {
  const lines = [];
  const record = (line) => lines.push(line);
  const { diagnostics } = await run(compilerFor(files, checks), { trace: record, onError: record });
  expect(diagnostics.filter((each) => each.severity === "error")).toEqual([]);
  return lines;
}

export function formatted(code) {
  return format(code, { parser: "typescript", printWidth: 120 });
}
