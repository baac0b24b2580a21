import { join } from "node:path";
import { writeFiles } from "../compiler/outputFiles.js";
import { Watcher } from "../compiler/Watcher.js";
import { isInside } from "../util/paths.js";
import type { Workspace } from "./Workspace.js";

/**
 * `vite build --watch` watches only files that exist, but a new one can mend an error or take another's place. This
 * watches the source folders for it, and then changes a file that the bundler does watch.
 */
export class NewFiles {
  readonly signal: string;
  private readonly workspace: Workspace;
  private readonly watcher: Watcher;
  private count = 0;

  constructor(workspace: Workspace, outDir: string, onError: (error: unknown) => void) {
    this.workspace = workspace;
    this.signal = join(workspace.root, "node_modules/.cache/as3ts/new-files");
    this.raise();
    this.watcher = new Watcher((paths) => {
      const known = workspace.watchedFiles();
      const fresh = paths.filter((path) => !known.has(path) && !isInside(outDir, path));
      if (fresh.filter((path) => workspace.invalidate(path)).length > 0) this.raise();
    }, onError);
  }

  /** Resolves once the folders are being watched. */
  async follow(): Promise<void> {
    const folders = this.workspace.sourcePaths();
    if (folders.length > 0) await this.watcher.add(folders);
  }

  close(): Promise<void> {
    return this.watcher.close();
  }

  private raise(): void {
    writeFiles([[this.signal, String(++this.count)]]);
  }
}
