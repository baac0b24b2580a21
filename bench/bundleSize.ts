/** The JavaScript of production builds, minified and gzipped, with no asset inlined. */
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { distFile, packageRoot } from "../src/util/packageFiles.js";
import type { PluginOptions } from "../src/plugins/options.js";
import { loadProject } from "../src/project/loadProject.js";
import { relativeAddress } from "../src/util/paths.js";
import { folderOf, scratchFolder } from "./compile/builds.js";
import { printTable, timeNode, whole } from "./measure.js";

interface Subject {
  readonly name: string;
  readonly entry: string;
  readonly sourcePaths: readonly string[];
  /** Whether it is mounted in a page, or only constructed. */
  readonly plays: boolean;
}

function sample(name: string, base?: string): Subject {
  const heritage = base ? `extends ${base}` : "";
  const text = `package { import flash.display.*; public class Main ${heritage} { public function Main() { trace("Hello"); } } }`;
  return { name, entry: join(folderOf({ "Main.as": text }), "Main.as"), sourcePaths: [], plays: !!base };
}

/** Measures `input` if it has a document class, and otherwise three small programs. */
export async function benchBundles(input: string, sourcePaths: readonly string[]): Promise<void> {
  const project = loadProject(input, { sourcePaths: [...sourcePaths] });
  const subjects = project.entry
    ? [{ name: basename(project.entry), entry: project.entry, sourcePaths: project.sourcePaths, plays: true }]
    : [sample("one class that traces"), sample("a Sprite", "Sprite"), sample("a MovieClip", "MovieClip")];
  const rows = [["program", "Vite", "webpack", "Vite, untrimmed", "migrated"]];
  for (const subject of subjects) {
    const sizes = [
      await withVite(subject),
      await withWebpack(subject),
      await withVite(subject, { trimRuntime: false }),
    ];
    rows.push([subject.name, ...sizes.map(whole), subject.plays ? whole(migrated(subject)) : ""]);
  }
  printTable("Bytes of JavaScript, minified and gzipped", rows);
}

async function withVite(subject: Subject, options: PluginOptions = {}): Promise<number> {
  const root = pageFor(subject);
  const { build } = await import("vite");
  const plugins = [await plugin("vite.js", subject, options)];
  await build({ root, configFile: false, logLevel: "error", plugins });
  return scriptBytes(root);
}

async function withWebpack(subject: Subject): Promise<number> {
  const context = pageFor(subject);
  const { default: webpack } = await import("webpack");
  const compiler = webpack({
    mode: "production",
    context,
    entry: "./main.js",
    output: { path: join(context, "dist") },
    infrastructureLogging: { level: "error" },
    plugins: [await plugin("webpack.js", subject)],
  });
  await new Promise<void>((resolve, reject) =>
    compiler.run((error, stats) =>
      error || stats!.hasErrors() ? reject(error ?? stats!.toString("errors-only")) : resolve(),
    ),
  );
  return scriptBytes(context);
}

function migrated({ entry, sourcePaths }: Subject): number {
  const parent = scratchFolder();
  const root = join(parent, "project");
  symlinkSync(join(packageRoot, "node_modules"), join(parent, "node_modules"), "junction");
  timeNode([distFile("cli.js"), "migrate", entry, "-o", root, ...sourcePaths.flatMap((path) => ["-I", path])]);
  timeNode([join(packageRoot, "node_modules/vite/bin/vite.js"), "build", root]);
  return scriptBytes(root);
}

async function plugin(file: string, { sourcePaths }: Subject, options: PluginOptions = {}): Promise<any> {
  const { default: as3ts } = await import(pathToFileURL(distFile(file)).href);
  return as3ts({ sourcePaths, declarations: false, ...options });
}

/** A web project that has as3ts installed, and starts the program. */
function pageFor({ entry, plays }: Subject): string {
  const root = scratchFolder();
  mkdirSync(join(root, "node_modules"));
  symlinkSync(packageRoot, join(root, "node_modules/as3ts"), "junction");
  const start = plays ? 'import { mount } from "as3ts/player";\nmount(document.body, Main);' : "new Main();";
  const from = JSON.stringify(relativeAddress(root, entry));
  writeFileSync(join(root, "main.js"), `import { ${basename(entry, ".as")} as Main } from ${from};\n${start}\n`);
  writeFileSync(join(root, "index.html"), '<script type="module" src="/main.js"></script>');
  return root;
}

/** Chunks that load later count too. */
function scriptBytes(root: string): number {
  const dist = join(root, "dist");
  const scripts = readdirSync(dist, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".js"));
  return scripts.reduce((sum, path) => sum + gzipSync(readFileSync(join(dist, path)), { level: 9 }).length, 0);
}
