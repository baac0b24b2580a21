import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CachedScript } from "../../src/util/CachedScript.js";

function bundleAt(path, stamp, value) {
  writeFileSync(path, `// ${stamp.repeat(16)}\n(function (module) { module.exports = ${value}; })\n`);
  return path;
}

const newPath = () => join(mkdtempSync(join(tmpdir(), "as3ts-cache-")), "bundle.script");

test("a cache is saved anew only by a call that did far more work", () => {
  const path = bundleAt(newPath(), "a", 1);
  const savedAfter = (work) => {
    new CachedScript(path, "test").saveCache(work);
    return readFileSync(`${path}.test.cache`).readDoubleLE(20);
  };
  expect([100, 150, 10, 300, 400].map(savedAfter)).toEqual([100, 100, 100, 300, 300]);
});

test("the cache of another bundle, or a damaged one, is not used", () => {
  const path = bundleAt(newPath(), "a", 1);
  new CachedScript(path, "test").saveCache();
  expect(new CachedScript(bundleAt(path, "b", 2), "test").instantiate()).toBe(2);
  writeFileSync(`${path}.test.cache`, readFileSync(path).subarray(0, 24));
  expect(new CachedScript(path, "test").instantiate()).toBe(2);
});
