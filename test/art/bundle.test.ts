import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { packageRoot } from "../support/built.js";

/** The files of the runtime that a page loads at once when it uses some modules. */
function loadedWith(...modules: string[]) {
  const contents = modules.map((module) => `export * from "./runtime-shim/${module}.ts";`).join("\n");
  const options = {
    bundle: true,
    splitting: true,
    format: "esm",
    write: false,
    metafile: true,
    outdir: "out",
  } as const;
  const { outputs } = buildSync({ stdin: { contents, resolveDir: packageRoot }, ...options }).metafile;
  const chunks = new Set(Object.keys(outputs).filter((path) => outputs[path].entryPoint === "<stdin>"));
  for (const chunk of chunks)
    for (const { path, kind } of outputs[chunk].imports) if (kind !== "dynamic-import") chunks.add(path);
  return [...chunks].flatMap((chunk) =>
    Object.entries(outputs[chunk].inputs).flatMap(([path, { bytesInOutput }]) => (bytesInOutput > 0 ? path : [])),
  );
}

const isArt = (path: string) => /player\/(art|timeline)\//.test(path);

test("a program without art loads none of its code, though it has MovieClips and a Loader", () => {
  expect(loadedWith("player/index", "flash/display/MovieClip", "flash/display/Loader").filter(isArt)).toEqual([]);
});

test("the display list alone needs no lookup of properties, touch events or context menu", () => {
  const files = loadedWith("player/index", "flash/display/MovieClip");
  expect(files).toContain("runtime-shim/player/list/Playhead.ts");
  expect(files.filter((path) => /builtinTables|properties\/access|TouchEvent|contextMenu/.test(path))).toEqual([]);
});

test("compiled art needs no reader of tags or bytecode", () => {
  const files = loadedWith("player/art/index");
  expect(files).toContain("runtime-shim/player/timeline/Timeline.ts");
  expect(files.filter((path) => /readSwf|\/abc\//.test(path))).toEqual([]);
});
