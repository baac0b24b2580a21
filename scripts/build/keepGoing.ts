import {
  build,
  formatMessages,
  type BuildOptions,
  type Location,
  type Message,
  type OutputFile,
  type Plugin,
} from "esbuild";
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { packageRoot } from "../../src/util/packageFiles.js";

const reported = new Set<string>();

/**
 * Builds like `make -k`. An error fails the build as a whole, but the modules at fault are left out and the rest is
 * still written, so that work on one part of the runtime doesn't stop tests of another.
 */
export async function buildKeepingGoing(options: BuildOptions): Promise<OutputFile[]> {
  const broken = new Set<string>();
  const missing = new Set<string>();
  for (;;) {
    const faults = broken.size + missing.size;
    const plugins = [...(options.plugins ?? []), ...(faults > 0 ? [leaveOut(broken, missing)] : [])];
    try {
      return (await build({ ...options, plugins, absWorkingDir: packageRoot, write: false, logLevel: "silent" }))
        .outputFiles;
    } catch (failure) {
      const errors: Message[] = (failure as { errors?: Message[] }).errors ?? [];
      await report(errors);
      for (const { text, location } of errors) {
        const file = resolve(packageRoot, location?.file ?? "");
        const specifier = /^(?:Could not resolve|No matching export)/.test(text) && specifierAt(file, location!);
        if (specifier) missing.add(`${file}\n${specifier}`);
        else broken.add(file);
      }
      if (broken.size + missing.size === faults) throw failure;
    }
  }
}

/** The specifier of the import that stands at a place, which may run over several lines. */
function specifierAt(file: string, { line, column, lineText }: Location): string | undefined {
  const below = existsSync(file) ? readFileSync(file, "utf8").split("\n").slice(line) : [];
  return /"([^"]+)"/.exec([lineText.slice(column), ...below].join("\n"))?.[1];
}

async function report(errors: Message[]): Promise<void> {
  process.exitCode = 1;
  for (const text of await formatMessages(errors, { kind: "error" })) {
    if (!reported.has(text)) console.error(text.trimEnd());
    reported.add(text);
  }
}

/** The stand-ins are CommonJS, from which any name can be imported. */
function leaveOut(broken: Set<string>, missing: Set<string>): Plugin {
  return {
    name: "leave-out",
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, async ({ importer, path, resolveDir, kind }) => {
        if (!missing.has(`${resolve(resolveDir, importer)}\n${path}`)) return undefined;
        const found = await bundler.resolve(path, { resolveDir, kind });
        return { path: found.path || path, namespace: found.path ? "partial" : "absent" };
      });
      bundler.onLoad({ filter: /./, namespace: "absent" }, () => ({ contents: "module.exports = {};" }));
      bundler.onLoad({ filter: /./, namespace: "partial" }, ({ path }) => ({
        contents: `module.exports = require(${JSON.stringify(path)});`,
        resolveDir: packageRoot,
      }));
      bundler.onLoad({ filter: /./, namespace: "file" }, ({ path }) => {
        const warning = JSON.stringify(`${path} did not build.`);
        return broken.has(path) ? { contents: `console.error(${warning}); module.exports = {};` } : undefined;
      });
    },
  };
}
