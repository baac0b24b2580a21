import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { distFile, packageRoot } from "../../src/util/packageFiles.js";

export { packageRoot };
export const cli = distFile("cli.cjs");

/** Runs Node to its end. */
export function node(args: string[], cwd = packageRoot) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", timeout: 110_000 });
  return { status, stdout, stderr };
}

/** Runs the built command. */
export const as3ts = (args: string[], cwd?: string) => node([cli, ...args], cwd);

export function writeTree(root: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** A folder with these files, which is removed when the test ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "as3ts-test-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  writeTree(root, files);
  return root;
}

/** Makes "as3ts" importable from a folder, as an installation would. */
export function installInto(folder: string) {
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(packageRoot, join(folder, "node_modules/as3ts"), "junction");
}

/** Type-checks every file below a folder under the settings that emitted TypeScript promises to meet. */
export function typeCheck(folder: string) {
  const compilerOptions = {
    strict: true,
    strictNullChecks: false,
    erasableSyntaxOnly: true,
    target: "ES2022",
    module: "NodeNext",
    lib: ["ES2023", "DOM", "DOM.Iterable"],
    types: [],
    skipLibCheck: true,
    noEmit: true,
  };
  writeTree(folder, { "tsconfig.json": JSON.stringify({ compilerOptions }) });
  return node([join(packageRoot, "node_modules/typescript/bin/tsc"), "-p", "."], folder);
}
