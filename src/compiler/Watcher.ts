import { watch } from "chokidar";
import { sep } from "node:path";
import { SKIPPED_FOLDER } from "../project/Folders.js";
import { isInside } from "../project/paths.js";

/** An editor's save is often several events: a temporary file, a rename, a change of mode. */
const SETTLE_MS = 30;

export interface Change {
  readonly path: string;
  /** False when the file appeared or went. */
  readonly isEdit: boolean;
}

/** Watches folders at any depth, and single files, and reports changes in batches. */
export class Watcher {
  private readonly roots: string[] = [];
  private readonly watcher = watch([], { ignoreInitial: true, ignored: (path) => this.isIgnored(path) });
  private readonly ready = new Promise<void>((resolve) => this.watcher.once("ready", resolve));
  private changes: Change[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(onChanges: (changes: readonly Change[]) => void, onError: (error: unknown) => void) {
    this.watcher.on("error", onError).on("all", (event, path) => {
      this.changes.push({ path, isEdit: event === "change" });
      clearTimeout(this.timer);
      this.timer = setTimeout(() => onChanges(this.changes.splice(0)), SETTLE_MS);
    });
  }

  /** Resolves once the first paths that it was given are being watched. */
  add(paths: readonly string[]): Promise<void> {
    const known = this.roots.length;
    for (const path of paths) if (!this.roots.some((root) => isInside(root, path))) this.roots.push(path);
    if (this.roots.length > known) this.watcher.add(this.roots.slice(known));
    return this.ready;
  }

  close(): Promise<void> {
    clearTimeout(this.timer);
    return this.watcher.close();
  }

  private isIgnored(path: string): boolean {
    const root = this.roots.find((candidate) => isInside(candidate, path));
    if (!root) return false;
    const names = path.slice(root.length).split(sep);
    return path.endsWith("~") || names.some((name) => SKIPPED_FOLDER.test(name) && name !== ".actionScriptProperties");
  }
}
