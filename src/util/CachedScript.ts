import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Script, type Context } from "node:vm";

/** A bundle's first line is a comment with the hash of its text, which V8's own check of a cache leaves out. */
const STAMP_LENGTH = 20;
/** A cache starts with the stamp, and the work of the call that saved it. V8 would copy data that isn't aligned. */
const HEADER_LENGTH = 32;

/** One of our bundles, which are ASCII (see scripts/build/bundles.ts), compiled through a V8 code cache that lies beside it. */
export class CachedScript {
  private readonly path: string;
  private readonly cachePath: string;
  private readonly stamp: Buffer;
  private readonly script: Script;
  /** Absent when there is no cache to use. */
  private cachedWork: number | undefined;

  /** Each `purpose` has its own cache, which holds just the functions that it needs. */
  constructor(path: string, purpose: string) {
    const source = readFileSync(path);
    this.path = path;
    this.cachePath = `${path}.${purpose}.cache`;
    this.stamp = Buffer.from(source.subarray(0, STAMP_LENGTH));
    const cache = this.readCache();
    this.script = new Script(source.toString("latin1"), { filename: path, cachedData: cache?.subarray(HEADER_LENGTH) });
    if (!this.script.cachedDataRejected) this.cachedWork = cache?.readDoubleLE(STAMP_LENGTH);
  }

  /** Runs the bundle afresh, and returns its exports. */
  instantiate<Exports>(context?: Context): Exports {
    const factory = context ? this.script.runInContext(context) : this.script.runInThisContext();
    const module = { exports: {} };
    factory(module, createRequire(this.path), pathToFileURL(this.path).href);
    return module.exports as Exports;
  }

  /**
   * Call it late: V8 keeps only the functions that have run. A call that did far more `work`, in any unit, than the one
   * that saved the cache has likely run more of them, and saves it anew.
   */
  saveCache(work = 0): void {
    if (this.cachedWork !== undefined && work <= this.cachedWork * 2) return;
    this.cachedWork = work;
    const header = Buffer.concat([this.stamp], HEADER_LENGTH);
    header.writeDoubleLE(work, STAMP_LENGTH);
    const temporary = `${this.cachePath}.${process.pid}`;
    try {
      writeFileSync(temporary, Buffer.concat([header, this.script.createCachedData()]));
      renameSync(temporary, this.cachePath);
    } catch {
      // A read-only installation only starts more slowly.
    }
  }

  private readCache(): Buffer | undefined {
    try {
      const cache = readFileSync(this.cachePath);
      return cache.length > HEADER_LENGTH && this.stamp.equals(cache.subarray(0, STAMP_LENGTH)) ? cache : undefined;
    } catch {
      return undefined;
    }
  }
}
