import { readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** How the compiler reaches files. Paths are absolute. */
export interface FileHost {
  /** Undefined when nothing is there. */
  stat(path: string): { readonly isFolder: boolean; readonly size: number } | undefined;
  /** Undefined when it isn't a folder that can be read. */
  list(folder: string): readonly FolderEntry[] | undefined;
  /** Throws when the file can't be read. */
  read(path: string): Uint8Array;
  /** The path with its links followed. */
  realPath(path: string): string;
}

/** Pipes and devices count as nothing, since reading one may never end. */
function stat(path: string): ReturnType<FileHost["stat"]> {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats || !(stats.isFile() || stats.isDirectory())) return undefined;
    return { isFolder: stats.isDirectory(), size: stats.size };
  } catch {
    return undefined;
  }
}

function list(folder: string): FolderEntry[] | undefined {
  try {
    return readdirSync(folder, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      isFolder: entry.isSymbolicLink() ? stat(join(folder, entry.name))?.isFolder === true : entry.isDirectory(),
    }));
  } catch {
    return undefined;
  }
}

export const diskHost: FileHost = {
  stat,
  list,
  read: (path) => readFileSync(path),
  realPath: (path) => realpathSync.native(path),
};
