import { watch } from "chokidar";
import { statSync } from "node:fs";
import { sep } from "node:path";
import { SKIPPED_FOLDER } from "../project/Folders.js";
import { isInside } from "../util/paths.js";

/** An editor's save is often several events: a temporary file, a rename, a change of mode. */
const SETTLE_MS = 15;
/** chokidar drops a change that comes within 50 ms of the file's last, so each file gets a second look. */
const SECOND_LOOK_MS = 80;

/** Watches folders at any depth, and single files, and reports in batches the paths that changed, appeared or went. */
export class Watcher {
  private readonly roots: string[] = [];
  private readonly watcher = watch([], { ignoreInitial: true, ignored: (path) => this.isIgnored(path) });
  private readonly ready = new Promise<void>((resolve) => this.watcher.once("ready", resolve));
  private readonly onChanges: (paths: readonly string[]) => void;
  private readonly changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(onChanges: (paths: readonly string[]) => void, onError: (error: unknown) => void) {
    this.onChanges = onChanges;
    this.watcher.on("error", onError).on("all", (_, path) => this.note(path));
  }

  /** Resolves once the first paths that it was given are being watched. */
  add(paths: readonly string[]): Promise<void> {
    const known = this.roots.length;
    for (const path of paths) if (!this.isWatched(path)) this.roots.push(path);
    if (this.roots.length > known) this.watcher.add(this.roots.slice(known));
    return this.ready;
  }

  close(): Promise<void> {
    clearTimeout(this.timer);
    return this.watcher.close();
  }

  private note(path: string): void {
    if (this.watcher.closed) return;
    this.changed.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.report(), SETTLE_MS);
  }

  private report(): void {
    const paths = [...this.changed];
    const stamps = paths.map(stampOf);
    this.changed.clear();
    const lookAgain = (): void => paths.forEach((path, index) => stampOf(path) === stamps[index] || this.note(path));
    setTimeout(lookAgain, SECOND_LOOK_MS).unref();
    this.onChanges(paths);
  }

  private isWatched(path: string): boolean {
    return this.roots.some((root) => root === path || (path.startsWith(root + sep) && !isSkipped(root, path)));
  }

  private isIgnored(path: string): boolean {
    const roots = this.roots.filter((root) => isInside(root, path));
    return roots.length > 0 && roots.every((root) => isSkipped(root, path));
  }
}

function isSkipped(root: string, path: string): boolean {
  const names = path.slice(root.length).split(sep);
  return path.endsWith("~") || names.some((name) => SKIPPED_FOLDER.test(name) && name !== ".actionScriptProperties");
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isFile() ? `${stats.mtimeMs} ${stats.size}` : "folder";
  } catch {
    return "";
  }
}
