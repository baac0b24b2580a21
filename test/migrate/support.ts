import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { as3ts, folderWith, packageRoot } from "../support/built.js";

export const main = (body, members = "") =>
  `package {\nimport flash.display.*;\npublic class Main extends Sprite {\npublic function Main() {\n${body}\n}\n${members}\n} }\n`;

/** Migrates the files, as the folder "old", into "new" beside it. */
export function migrated(files, ...flags) {
  const root = folderWith(Object.fromEntries(Object.entries(files).map(([path, text]) => [`old/${path}`, text])));
  const out = join(root, "new");
  const result = as3ts(["migrate", "old", "-o", "new", ...flags], root);
  return { ...result, root, out, read: (path) => readFileSync(join(out, path), "utf8") };
}

/** Every file below a folder, by path. */
export function snapshot(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(folder, path), "latin1")]));
}

/** A migrated project needs only packages that as3ts has too. */
export function lendPackages(folder) {
  symlinkSync(join(packageRoot, "node_modules"), join(folder, "node_modules"), "junction");
}

export function npmRun(folder, script, ...args) {
  const options = { cwd: folder, encoding: "utf8", shell: process.platform === "win32" };
  const { status, stdout, stderr } = spawnSync("npm", ["run", "--silent", script, "--", ...args], options);
  return { status, stdout, stderr };
}
