import { dirname, normalize, resolve } from "node:path";
import { createVitePlugin } from "unplugin";
import type { Plugin, ViteDevServer } from "vite";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { NewFiles } from "./NewFiles.js";
import type { PluginOptions } from "./options.js";
import { errorOf, portedInPlaceOf, reportOf, sharedHooks } from "./plugin.js";
import { Workspace } from "./Workspace.js";

export type { PluginOptions };

/** Lets a Vite project import `.as` files. */
export default function as3ts(options: PluginOptions = {}): Plugin {
  let workspace: Workspace;
  let server: ViteDevServer | undefined;
  let newFiles: NewFiles | undefined;
  let warn: (text: string) => void;
  /** The file whose change was the last to matter to the AS3. */
  let changed: string | undefined;

  function finishBuild(): void {
    const warnings = workspace.newWarnings();
    if (warnings.length > 0) warn(reportOf(warnings, workspace.root));
    workspace.writeDeclarations();
    server?.watcher.add([...workspace.sourcePaths(), ...workspace.watchedFiles()]);
  }

  function forget(ids: readonly string[]): void {
    for (const { moduleGraph } of Object.values(server!.environments)) {
      for (const module of ids.flatMap((id) => moduleGraph.getModuleById(id) ?? []))
        moduleGraph.invalidateModule(module);
    }
  }

  function reload(): void {
    const errors = workspace.errors();
    if (errors.length === 0) return server!.ws.send({ type: "full-reload" });
    const error = errorOf(errors, workspace.root);
    server!.config.logger.error(error.message, { timestamp: true });
    server!.ws.send({ type: "error", err: { ...error, message: error.message, stack: "", plugin: "as3ts" } });
  }

  const vite: Partial<Plugin> = {
    config: ({ build }) => ({
      // The runtime's modules share state, so there must be one copy of each, also for AS3 outside the root.
      resolve: { dedupe: ["as3ts"] },
      optimizeDeps: { exclude: ["as3ts"] },
      // A game has dozens of small files, which as base64 would be fetched again with each change to its code.
      build: {
        assetsInlineLimit: build?.assetsInlineLimit ?? ((path) => (workspace.embeds(path) ? false : undefined)),
      },
    }),
    configResolved({ root, logger, command, build }) {
      workspace = new Workspace({ root: normalize(root), options });
      workspace.isFinal = command === "build" && !build.watch && !build.lib;
      warn = (text) => logger.warn(text);
      if (command === "build" && build.watch)
        newFiles = new NewFiles(workspace, resolve(root, build.outDir), (error) => logger.error(String(error)));
    },
    configureServer(started) {
      server = started;
      workspace.onStale = (ids) => {
        forget(ids);
        reload();
      };
    },
    buildStart: finishBuild,
    async buildEnd() {
      if (server) return;
      finishBuild();
      if (!newFiles) return;
      for (const path of [...workspace.watchedFiles(), newFiles.signal]) this.addWatchFile(path);
      await newFiles.follow();
    },
    closeWatcher: () => newFiles?.close(),
    resolveId(specifier, importer) {
      if (!importer) return undefined;
      workspace.checkImport(specifier, importer);
      return portedInPlaceOf(specifier, dirname(importer.split("?")[0]));
    },
    watchChange(path) {
      if (!server) workspace.invalidate(path);
    },
    hotUpdate({ file, modules }) {
      // Each environment is told in turn, the client first.
      if (this.environment.name === "client") {
        const wasRead = workspace.watchedFiles().has(normalize(file));
        const hadFailed = workspace.hasFailed();
        changed = undefined;
        if (!workspace.invalidate(file)) return;
        const stale = workspace.staleIds();
        forget(stale);
        if (wasRead || stale.length > 0 || hadFailed !== workspace.hasFailed()) {
          changed = file;
          reload();
        }
        setImmediate(finishBuild);
      }
      return changed === file ? [] : modules;
    },
  };
  const fail = (context: { error(error: Error): never }, errors: readonly Diagnostic[]): never =>
    context.error(errorOf(errors, workspace.root));
  return createVitePlugin(() => ({ ...sharedHooks(() => workspace, fail), enforce: "pre", vite }))() as Plugin;
}
