import { createWebpackPlugin, type UnpluginBuildContext } from "unplugin";
import type { Compiler, WebpackPluginInstance } from "webpack";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { RUNTIME_PREFIX } from "../semantics/Script.js";
import { portedPath } from "../project/ported.js";
import type { PluginOptions } from "./options.js";
import { portedInPlaceOf, reportOf, sharedHooks } from "./plugin.js";
import { Workspace } from "./Workspace.js";

export type { PluginOptions };

/** Lets a webpack project import `.as` files. */
export default function as3ts(options: PluginOptions = {}): WebpackPluginInstance {
  let workspace: Workspace;
  /** Every import of a broken program fails alike, and one report is enough. */
  const reports = new Set<string>();

  function fail(_context: UnpluginBuildContext, errors: readonly Diagnostic[]): string {
    const report = reportOf(errors, workspace.root);
    reports.add(report);
    return `throw new Error(${JSON.stringify(report)});`;
  }

  function webpack(compiler: Compiler): void {
    const { hooks, context: root } = compiler;
    const { WebpackError } = compiler.webpack;
    workspace = new Workspace({ root, options });
    compiler.options.module.rules.push({ resourceQuery: /[?&]as3ts=/, sideEffects: true });

    hooks.run.tap("as3ts", () => {
      const { mode = "production", output } = compiler.options;
      workspace.isFinal = mode === "production" && !output.library;
    });
    hooks.watchRun.tap("as3ts", ({ modifiedFiles = [], removedFiles = [] }) => {
      workspace.onStale = () => compiler.watching?.invalidate();
      for (const path of [...modifiedFiles, ...removedFiles]) workspace.invalidate(path);
    });
    hooks.normalModuleFactory.tap("as3ts", (factory) => {
      factory.hooks.beforeResolve.tap("as3ts", (data) => {
        workspace.checkImport(data.request, data.contextInfo.issuer);
        data.request = portedInPlaceOf(data.request, data.context) ?? data.request;
        // AS3 outside the project has no node_modules above it.
        if (data.request.startsWith(RUNTIME_PREFIX)) data.context = root;
      });
    });
    hooks.thisCompilation.tap("as3ts", (compilation) => {
      reports.clear();
      compilation.hooks.finishModules.tap("as3ts", () => {
        const plain = (text: string): Error => Object.assign(new WebpackError(text), { hideStack: true, stack: "" });
        const warnings = workspace.newWarnings();
        compilation.errors.push(...[...reports].map(plain));
        // webpack's own warnings would cover the page in the dev server.
        if (warnings.length > 0) compiler.getInfrastructureLogger("as3ts").warn(reportOf(warnings, root));
        const files = workspace.watchedFiles();
        compilation.fileDependencies.addAll(files);
        compilation.missingDependencies.addAll([...files].map(portedPath).filter((path) => !files.has(path)));
        if (workspace.hasFailed()) compilation.contextDependencies.addAll(workspace.sourcePaths());
        workspace.writeDeclarations();
      });
    });
  }

  // Coming last lets ts-loader check a ported file before its compiled form takes its place.
  return createWebpackPlugin(() => ({ ...sharedHooks(() => workspace, fail), enforce: "post", webpack }))();
}
