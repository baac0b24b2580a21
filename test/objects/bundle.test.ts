import { build } from "esbuild";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";

test("a program that only traces is under 5 KB, minified and gzipped", async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: 'import { trace } from "../../runtime-shim/as3/index.js"; trace("hi");',
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(5000);
});
