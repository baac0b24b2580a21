/** The folder that a migration writes into, and the rules that keep what is there. */
import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { holds, readIfThere, realPathIfThere, writeFiles } from "../compiler/outputFiles.js";
import * as messages from "../diagnostics/messages/migrate.js";
import { displayPath, isInside } from "../util/paths.js";
import { ProjectError } from "../project/Project.js";
import { json } from "./project/toolFiles.js";

export type Content = string | Uint8Array;

/** The hash of each file as it was written, which tells ours from the user's and from those edited since. */
const MANIFEST = ".as3ts-migration.json";
const MANIFEST_VERSION = 1;
const STAGING_PREFIX = ".as3ts-partial-";
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export class Destination {
  private readonly written: string;
  private readonly root: string;

  constructor(folder: string, force: boolean) {
    this.written = folder;
    this.root = realLocation(resolve(folder));
    const stats = statSync(this.root, { throwIfNoEntry: false });
    if (stats && !stats.isDirectory()) throw new ProjectError(messages.notAFolder(folder));
    if (stats && !force && readdirSync(this.root).some((name) => !name.startsWith(STAGING_PREFIX)))
      throw new ProjectError(messages.folderNotEmpty(folder));
  }

  /** Throws if it lies in one of these folders, or holds one of these folders or files. */
  keepApartFrom(sources: Iterable<string>): void {
    for (const source of sources) {
      const real = realLocation(source);
      if (isInside(real, this.root) || isInside(this.root, real))
        throw new ProjectError(messages.outputAmongSources(this.written, displayPath(source)));
    }
  }

  /** Writes all of the files or none. Returns the new names of the user's files that were in the way. */
  write(files: ReadonlyMap<string, Content>): string[] {
    const hashes = Object.fromEntries([...files.keys()].sort().map((path) => [path, hashOf(files.get(path)!)]));
    const all = new Map(files).set(MANIFEST, json({ version: MANIFEST_VERSION, files: hashes }));
    const exists = isThere(this.root);
    // A listener keeps a signal from ending the process in the middle of this synchronous work.
    for (const signal of SIGNALS) process.on(signal, carryOn);
    mkdirSync(dirname(this.root), { recursive: true });
    const staging = mkdtempSync(join(exists ? this.root : dirname(this.root), STAGING_PREFIX));
    try {
      writeFiles([...all].map(([path, content]) => [join(staging, "new", path), content]));
      if (exists) return this.merge(all, staging);
      renameSync(join(staging, "new"), this.root);
      return [];
    } finally {
      rmSync(staging, { recursive: true, force: true });
      for (const signal of SIGNALS) process.off(signal, carryOn);
    }
  }

  private merge(files: ReadonlyMap<string, Content>, staging: string): string[] {
    const moves: [from: string, to: string][] = [];
    const move = (from: string, to: string): void => {
      mkdirSync(dirname(to), { recursive: true });
      renameSync(from, to);
      moves.push([from, to]);
    };
    const backups: string[] = [];
    try {
      for (const path of this.untouchedFiles()) move(join(this.root, path), join(staging, "old", path));
      for (const [path, content] of files) {
        const obstacle = this.obstacleTo(path);
        if (obstacle === path && this.isPlainFile(path) && holds(join(this.root, path), content)) continue;
        if (obstacle) {
          backups.push(this.backupName(obstacle));
          move(join(this.root, obstacle), join(this.root, backups.at(-1)!));
        }
        move(join(staging, "new", path), join(this.root, path));
      }
    } catch (error) {
      for (const [from, to] of moves.toReversed()) renameSync(to, from);
      throw error;
    }
    return backups;
  }

  /** What an earlier migration wrote here, and nobody has changed. */
  private untouchedFiles(): string[] {
    let listed: [string, unknown][];
    try {
      const { version, files } = JSON.parse(readIfThere(join(this.root, MANIFEST))!);
      if (version !== MANIFEST_VERSION) return [];
      listed = Object.entries(files);
    } catch {
      return [];
    }
    const untouched = listed.filter(
      ([path, hash]) => this.isPlainFile(path) && hashOf(readFileSync(join(this.root, path))) === hash,
    );
    return [...untouched.map(([path]) => path), MANIFEST];
  }

  /** It is below the root, and no link leads to it. */
  private isPlainFile(path: string): boolean {
    const full = join(this.root, path);
    return isInside(this.root, full) && realPathIfThere(full) === full && lstatSync(full).isFile();
  }

  /** Whatever has that path, or else a file or link that stands where one of its folders must. */
  private obstacleTo(path: string): string | undefined {
    const names = path.split("/");
    for (let count = 1; count <= names.length; count++) {
      const part = names.slice(0, count).join("/");
      const stats = lstatSync(join(this.root, part), { throwIfNoEntry: false });
      if (!stats) return undefined;
      if (!stats.isDirectory()) return part;
    }
    return path;
  }

  private backupName(path: string): string {
    let name = `${path}.bak`;
    for (let count = 2; isThere(join(this.root, name)); count++) name = `${path}.${count}.bak`;
    return name;
  }
}

function carryOn(): void {}

function isThere(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/** The path with the links followed in as much of it as exists. */
function realLocation(path: string): string {
  return realPathIfThere(path) ?? (dirname(path) === path ? path : join(realLocation(dirname(path)), basename(path)));
}

function hashOf(content: Content): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}
