import { cpSync } from "node:fs";
import { join } from "node:path";
import { build, createServer } from "vite";
import { onTestFinished } from "vitest";
import webpack from "webpack";
import WebpackDevServer from "webpack-dev-server";
import vitePlugin from "../../dist/vite.js";
import webpackPlugin from "../../dist/webpack.js";
import { folderWith, installInto, packageRoot, writeTree } from "../support/built.js";

/** A copy of an example, with as3ts installed. */
export function example(name: string, files = {}) {
  const root = folderWith();
  const filter = (path: string) => !/(node_modules|dist|\.as3ts)$/.test(path);
  cpSync(join(packageRoot, "examples", name), root, { recursive: true, filter });
  installInto(root);
  writeTree(root, files);
  return root;
}

export const vite = {
  name: "Vite",
  overlay: (page) => page.locator("vite-error-overlay .message-body"),

  async serve(root: string, options = {}) {
    const settings = { host: "127.0.0.1", port: 0, fs: { allow: [root, packageRoot] } };
    const plugins = [vitePlugin(options)];
    const server = await createServer({ root, configFile: false, logLevel: "silent", plugins, server: settings });
    await server.listen();
    onTestFinished(() => server.close());
    return server.resolvedUrls!.local[0];
  },

  /** Writes a minified dist/main.js. */
  async build(root: string, entry: string, options = {}) {
    const rolldownOptions = { input: join(root, entry), output: { entryFileNames: "main.js" } };
    const settings = { rolldownOptions, modulePreload: false };
    await build({
      root,
      base: "./",
      configFile: false,
      logLevel: "silent",
      plugins: [vitePlugin(options)],
      build: settings,
    });
  },
};

export const webpackBundler = {
  name: "webpack",
  overlay: (page) => page.frameLocator("#webpack-dev-server-client-overlay").locator("body"),

  async serve(root: string, options = {}) {
    const compiler = webpack({
      mode: "development",
      context: root,
      entry: "./src/main.js",
      devtool: "source-map",
      stats: "none",
      infrastructureLogging: { level: "none" },
      resolve: { modules: ["node_modules", join(packageRoot, "node_modules")] },
      plugins: [webpackPlugin(options)],
    });
    const server = new WebpackDevServer({ host: "127.0.0.1", port: 0, static: join(root, "webpack-page") }, compiler);
    await server.start();
    onTestFinished(async () => {
      await server.stop();
      await new Promise((resolve) => compiler.close(resolve));
    });
    return `http://127.0.0.1:${server.server.address().port}/`;
  },

  async build(root: string, entry: string, options = {}) {
    const stats: any = await new Promise((resolve, reject) =>
      webpack(
        {
          mode: "production",
          context: root,
          entry: `./${entry}`,
          output: { path: join(root, "dist"), filename: "main.js", module: true },
          experiments: { outputModule: true },
          performance: false,
          infrastructureLogging: { level: "none" },
          plugins: [webpackPlugin(options)],
        },
        (error, result) => (error ? reject(error) : resolve(result)),
      ),
    );
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
  },
};

export const bundlers = [vite, webpackBundler];
