import type { BuildOptions, Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { distFile } from "../../src/util/packageFiles.js";
import { importableModules, runtimeModuleFile } from "../../src/compiler/runtimeModules.js";
import { asAscii, hashOf, modulesIn, outputsOf, publish, runtimeFolder } from "./files.js";

/** Packages that are native, large or seldom needed. They load from node_modules when they are first used. */
const external = ["@napi-rs/canvas", "chokidar", "prettier", "typescript", "unplugin"];

/** The package's ES module entry points: file in dist, and source. */
const libraries: Record<string, string> = {
  "index.js": "src/index.ts",
  "vite.js": "src/plugins/vite.ts",
  "webpack.js": "src/plugins/webpack.ts",
  "format-worker.js": "src/migrate/format/worker.ts",
};

const forNode: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  external,
  // Its build for Node loads worker_threads, for the asynchronous half that we don't use.
  alias: { fflate: "fflate/browser" },
  legalComments: "none",
};

/** CommonJS text, because an ES import of a Node module loads every part of it. */
const asCommonJs: BuildOptions = {
  ...forNode,
  format: "cjs",
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "importMetaUrl" },
};

/** commander loads child_process, and so all of Node's networking, for a feature that we don't use. */
const withoutSubprocesses: Plugin = {
  name: "without-subprocesses",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer, path }) =>
      importer.includes("commander") ? { path, namespace: "unused" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  },
};

/** These are slow to load, and most calls never use them. They load from node_modules when first asked. */
const loadedOnUse: Plugin = {
  name: "loaded-on-use",
  setup(bundler) {
    bundler.onResolve({ filter: /^(chokidar|fflate(\/browser)?|jsonc-parser)$/ }, ({ path, namespace }) =>
      namespace === "on-use"
        ? { path, external: true }
        : { path: path === "fflate" ? "fflate/browser" : path, namespace: "on-use" },
    );
    // esbuild copies a module's own properties at once, but keeps its prototype.
    bundler.onLoad({ filter: /./, namespace: "on-use" }, ({ path }) => ({
      contents: `module.exports = Object.create(new Proxy({}, {
        get: (_, name) => (name === "__esModule" ? true : require(${JSON.stringify(path)})[name]),
      }));`,
    }));
  },
};

/** Writes a bundle in the form that `CachedScript` loads. */
async function buildScript(name: string, options: BuildOptions): Promise<void> {
  const [{ text }] = await outputsOf({ ...asCommonJs, ...options });
  // esbuild leaves other characters only in comments and regular expressions, where an escape means the same.
  const ascii = asAscii(text);
  publish(
    distFile(name),
    `// ${hashOf(text)}\n(function (module, require, importMetaUrl) {"use strict";\n${ascii}})\n`,
  );
}

export async function buildCommand(): Promise<void> {
  // Every call reads all of its script. Names stay, for stack traces.
  const options = {
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    plugins: [withoutSubprocesses, loadedOnUse],
  };
  await Promise.all([
    buildScript("commands.script", { ...options, entryPoints: ["src/cli/main.ts"] }),
    buildScript("compile.script", { ...options, entryPoints: ["src/cli/compileMain.ts"] }),
  ]);
  const [{ text }] = await outputsOf({ ...asCommonJs, entryPoints: ["src/cli/launcher.ts"] });
  // CommonJS, since Node's loader of ES modules takes longer to start than a small file takes to compile.
  const header = `#!/usr/bin/env node\nconst importMetaUrl = require("node:url").pathToFileURL(__filename).href;\n`;
  publish(distFile("cli.cjs"), header + text, 0o755);
  publish(distFile("cli.js"), `import "./cli.cjs";\n`);
}

export async function buildLibraries(): Promise<void> {
  const js = `const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);`;
  for (const [name, source] of Object.entries(libraries)) {
    const [{ text }] = await outputsOf({ ...forNode, format: "esm", entryPoints: [source], banner: { js } });
    publish(distFile(name), text);
  }
}

/** `require` loads TypeScript much faster than `import` does. */
export async function buildTypeScriptReader(): Promise<void> {
  const [{ text }] = await outputsOf({ ...asCommonJs, entryPoints: ["src/foreign/typescript/index.ts"] });
  publish(distFile("typescript-reader.cjs"), text);
}

/** The plugins load it as a bundle. A migrated project gets its source. */
export async function buildTrimmer(): Promise<void> {
  const folder = "src/plugins/trim";
  const [{ text }] = await outputsOf({ ...asCommonJs, entryPoints: [`${folder}/Trimmer.ts`] });
  publish(distFile("trimmer.cjs"), text);
  for (const path of modulesIn(folder)) publish(distFile("trim", path), readFileSync(join(folder, path), "utf8"));
}

/** The whole runtime in one file, for `as3ts run`. A module starts when it is first asked for. */
export async function buildRuntimeScript(): Promise<void> {
  const files = modulesIn(runtimeFolder).map((path) => path.slice(0, -".ts".length));
  const loaders = importableModules(files).map(
    (name) => `"${name}": () => require("./${runtimeModuleFile(name)}.js"),\n`,
  );
  const contents = `export const modules = {\n${loaders.join("")}};`;
  await buildScript("runtime.script", { stdin: { contents, resolveDir: runtimeFolder, sourcefile: "modules.js" } });
}

/** The runtime as the package exports it: a JavaScript module for each source file. */
export async function buildRuntimeModules(): Promise<void> {
  const outputs = await outputsOf({
    entryPoints: modulesIn(runtimeFolder).map((path) => join(runtimeFolder, path)),
    outbase: runtimeFolder,
    outdir: distFile("runtime-shim"),
    target: "es2022",
  });
  for (const { path, text } of outputs) publish(path, text);
}

/** Each package that the runtime imports in a browser, as one module for the import map of `as3ts serve`. */
export async function buildBrowserPackages(): Promise<void> {
  const sources = modulesIn(runtimeFolder).map((path) => readFileSync(join(runtimeFolder, path), "utf8"));
  const imports = sources.flatMap((text) => [...text.matchAll(/^(?:import|\}) .*from "(?!\.|node:)(.+)";$/gm)]);
  for (const name of new Set(imports.map((match) => match[1]))) {
    if (external.includes(name)) continue;
    const [{ text }] = await outputsOf({ entryPoints: [name], bundle: true, format: "esm" });
    publish(distFile("browser", `${encodeURIComponent(name)}.js`), text);
  }
}
