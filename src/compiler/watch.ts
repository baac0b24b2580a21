import type { Asset } from "../assets/Asset.js";
import type { Project, ProjectError } from "../project/Project.js";
import { SOURCE_FILE } from "../project/SourcePath.js";
import type { Compiler } from "./Compiler.js";
import { LiveProject } from "./LiveProject.js";
import { Watcher } from "./Watcher.js";

export interface WatchOptions {
  /**
   * Does the work, at first and after each batch of changes, and returns what it has read. `compiler` is a
   * `ProjectError` while the files make no project.
   */
  onChange(compiler: Compiler | ProjectError, change: Change): Inputs | void | Promise<Inputs | void>;
  /** Takes what `onChange` throws, and the failures of watching itself. */
  onError(error: unknown): void;
  /** More files to watch. */
  files?: readonly string[];
  /** For the files that `onChange` writes. */
  ignores?(path: string): boolean;
}

export interface Change {
  /** Empty the first time. */
  readonly paths: readonly string[];
  /** False when only files of other kinds have changed, which may well leave the result as it was. */
  readonly isOfSources: boolean;
}

interface Inputs {
  readonly files: readonly string[];
  readonly assets?: readonly Asset[];
}

export interface Watching {
  readonly project: Project;
  close(): Promise<void>;
}

/** Follows a project's files. It resolves after the first `onChange`, and throws if the project doesn't load at first. */
export async function watch(open: () => Compiler, options: WatchOptions): Promise<Watching> {
  const live = new LiveProject(open);
  const watchProject = (more: readonly string[]): Promise<void> => {
    const { root, sourcePaths, libraries, art, projectFile } = live.project;
    return watcher.add([root, ...sourcePaths, ...libraries, ...art, projectFile ?? root, ...more]);
  };
  const redo = async (paths: readonly string[]): Promise<void> => {
    live.invalidate(paths);
    const isOfSources = paths.length === 0 || paths.some((path) => SOURCE_FILE.test(path));
    const { files = [], assets = [] } = (await options.onChange(live.compiler(), { paths, isOfSources })) ?? {};
    await watchProject([...files, ...assets.flatMap(({ source }) => source ?? [])]);
  };
  let queue: Promise<void>;
  const watcher = new Watcher((changed) => {
    const paths = changed.filter((path) => !options.ignores?.(path));
    if (paths.length > 0) queue = queue.then(() => redo(paths)).catch(options.onError);
  }, options.onError);

  try {
    await (queue = watchProject(options.files ?? []).then(() => redo([])));
  } catch (error) {
    await watcher.close();
    throw error;
  }
  return {
    get project() {
      return live.project;
    },
    close: async () => {
      await queue;
      await watcher.close();
    },
  };
}
