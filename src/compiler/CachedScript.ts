import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Script, type Context } from "node:vm";

/** A bundle's first line is a comment with the hash of its text, which V8's own check of a cache leaves out. */
const STAMP_LENGTH = 20;

/** One of our bundles, which are ASCII (see scripts/build/bundles.ts), compiled through a V8 code cache that lies beside it. */
export class CachedScript {
  private readonly path: string;
  private readonly cachePath: string;
  private readonly stamp: Buffer;
  private readonly script: Script;
  private isCached: boolean;

  /** Each `purpose` has its own cache, which holds just the functions that it needs. */
  constructor(path: string, purpose: string) {
    const source = readFileSync(path);
    this.path = path;
    this.cachePath = `${path}.${purpose}.cache`;
    this.stamp = Buffer.from(source.subarray(0, STAMP_LENGTH));
    const cachedData = this.readCache();
    this.script = new Script(source.toString("latin1"), { filename: path, cachedData });
    this.isCached = cachedData !== undefined && !this.script.cachedDataRejected;
  }

  /** Runs the bundle afresh, and returns its exports. */
  instantiate<Exports>(context?: Context): Exports {
    const factory = context ? this.script.runInContext(context) : this.script.runInThisContext();
    const module = { exports: {} };
    factory(module, createRequire(this.path), pathToFileURL(this.path).href);
    return module.exports as Exports;
  }

  /** Call it late: V8 keeps only the functions that have run. */
  saveCache(): void {
    if (this.isCached) return;
    this.isCached = true;
    const temporary = `${this.cachePath}.${process.pid}`;
    try {
      writeFileSync(temporary, Buffer.concat([this.stamp, this.script.createCachedData()]));
      renameSync(temporary, this.cachePath);
    } catch {
      // A read-only installation only starts more slowly.
    }
  }

  private readCache(): Buffer | undefined {
    try {
      const cache = readFileSync(this.cachePath);
      return this.stamp.equals(cache.subarray(0, STAMP_LENGTH)) ? cache.subarray(STAMP_LENGTH) : undefined;
    } catch {
      return undefined;
    }
  }
}
