import { dirname, isAbsolute, join, parse } from "node:path";
import { addTo } from "../util/maps.js";
import type { FileHost, FolderEntry } from "./FileHost.js";

interface Listing {
  readonly entries: readonly FolderEntry[];
  readonly byFoldedName: ReadonlyMap<string, readonly FolderEntry[]>;
}

/** Folders that hold no sources of the project's own. */
export const SKIPPED_FOLDER: RegExp = /^(\..*|node_modules|__MACOSX|bin-debug|bin-release)$/;

/** Windows ignores letter case, and macOS stores accents apart from their letters. */
export function foldName(name: string): string {
  return (/^[ -~]*$/.test(name) ? name : name.normalize("NFC")).toLowerCase();
}

/** Finds files as the systems that old projects were written on did, and lists each folder once. */
export class Folders {
  private readonly host: FileHost;
  private readonly listings = new Map<string, Listing>();

  constructor(host: FileHost) {
    this.host = host;
  }

  /** Sorted by name. */
  entries(folder: string): readonly FolderEntry[] {
    return this.listing(folder).entries;
  }

  /** The entry of that exact name, or else one that differs only in letter case. */
  entry(folder: string, name: string): FolderEntry | undefined {
    const alike = this.listing(folder).byFoldedName.get(foldName(name));
    return alike && (alike.find((entry) => entry.name === name) ?? alike[0]);
  }

  /** Finds what a path in a source or project file means, whatever its slashes and letter case. */
  resolve(base: string, written: string): string | undefined {
    const path = written.replaceAll("\\", "/");
    const root = isAbsolute(path) ? parse(path).root : "";
    let found = root || base;
    for (const name of path.slice(root.length).split("/")) {
      if (name === "..") found = dirname(found);
      else if (name !== "" && name !== ".") {
        const entry = this.entry(found, name);
        // A folder that can't be listed may still be passed through.
        if (!entry && !this.host.stat(join(found, name))) return undefined;
        found = join(found, entry?.name ?? name);
      }
    }
    return found;
  }

  /** The files at any depth whose names match, in a fixed order. */
  filesBelow(folder: string, pattern: RegExp): string[] {
    const files: string[] = [];
    const visited = new Set<string>();
    const visit = (current: string): void => {
      const entries = this.entries(current);
      if (entries.length === 0) return;
      const real = this.host.realPath(current);
      if (visited.has(real)) return;
      visited.add(real);
      for (const { name, isFolder } of entries) {
        if (isFolder && !SKIPPED_FOLDER.test(name)) visit(join(current, name));
        // macOS leaves a binary "._name" beside each file that it copies to another file system.
        else if (!isFolder && pattern.test(name) && !name.startsWith("._")) files.push(join(current, name));
      }
    };
    visit(folder);
    return files;
  }

  forget(): void {
    this.listings.clear();
  }

  private listing(folder: string): Listing {
    let listing = this.listings.get(folder);
    if (listing) return listing;
    const entries = (this.host.list(folder) ?? []).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    const byFoldedName = new Map<string, FolderEntry[]>();
    for (const entry of entries) addTo(byFoldedName, foldName(entry.name), entry);
    listing = { entries, byFoldedName };
    this.listings.set(folder, listing);
    return listing;
  }
}
