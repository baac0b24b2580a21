import { dirname, resolve } from "node:path";
import { findConfig, readConfig, type Config } from "../config/config.js";
import { isInside } from "../util/paths.js";

/** None is needed. They are laid over the nearest as3ts.config.json. Paths start at the bundler's root. */
export interface PluginOptions extends Omit<
  Config,
  "main" | "library" | "runnable" | "host" | "incremental" | "target" | "declarationsOnly" | "listClasses"
> {
  /** AS3 files that are imported in a way that a search of the sources doesn't show, such as through an alias. */
  entries?: readonly string[];
  /** Where the declarations of `.as` files go: ".as3ts/types" by default. False writes none. */
  declarations?: string | false;
  /** False keeps, in a production build, the methods and features that no code names. */
  trimRuntime?: boolean;
}

/** The folders in which a source root's settings may lie, nearest first. */
export function foldersAbove(sourceRoot: string, root: string): string[] {
  const folders = [sourceRoot];
  if (!isInside(root, sourceRoot)) return [sourceRoot, dirname(sourceRoot), root];
  while (folders.at(-1) !== root) folders.push(dirname(folders.at(-1)!));
  return folders;
}

export function configFileFor(sourceRoot: string, root: string): string | undefined {
  return foldersAbove(sourceRoot, root)
    .map((folder) => findConfig(folder))
    .find(Boolean);
}

export function configFor(sourceRoot: string, root: string, options: PluginOptions): Config {
  const file = configFileFor(sourceRoot, root);
  const config = file ? readConfig(file) : {};
  const paths = (key: "sourcePaths" | "art"): string[] =>
    [...(config[key] ?? []), ...(options[key] ?? [])].map((path) => resolve(root, path));
  const defines = { ...config.defines, ...options.defines };
  return {
    ...config,
    ...options,
    defines,
    sourcePaths: paths("sourcePaths"),
    art: paths("art"),
    main: undefined,
    library: false,
  };
}
