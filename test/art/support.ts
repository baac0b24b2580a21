import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { Compiler, loadProject, run } from "../../dist/index.js";
import { folderWith } from "../support/built.js";

const IMPORTS = ["display", "events", "media", "net", "system", "text", "utils"].map(
  (name) => `import flash.${name}.*;`,
);

/** A file with one class. `body` is its constructor's. */
export const classFile = (name: string, body = "", members = "", base = "MovieClip") =>
  `package { ${IMPORTS.join(" ")}\npublic class ${name} extends ${base} {\n${members}\npublic function ${name}() {\n${body}\n}\n} }`;

/** A compiler of Main.as, with art.swf and lib.swc where `files` has them. */
export function compilerOf(files: Record<string, string | Uint8Array>) {
  const folder = folderWith(files);
  const art = ["art.swf", "lib.swc"].filter((name) => name in files).map((name) => join(folder, name));
  return { folder, compiler: new Compiler(loadProject(join(folder, "Main.as"), { art })) };
}

export async function play(files: Record<string, string | Uint8Array>, { frames = 1, input = undefined } = {}) {
  const { folder, compiler } = compilerOf(files);
  const [lines, errors, screenshot] = [[], [], join(folder, "shot.png")];
  const onError = (report: string) => errors.push(report.split("\n")[0]);
  const { diagnostics } = await run(compiler, {
    frames,
    input,
    screenshot,
    trace: (line) => lines.push(line),
    onError,
  });
  errors.push(...diagnostics.flatMap(({ severity, text }) => (severity === "error" ? text : [])));
  /** 0xRRGGBB. */
  const pixel = (x: number, y: number) => {
    const { data, width } = PNG.sync.read(readFileSync(screenshot));
    return data.readUIntBE((y * width + x) * 4, 3);
  };
  return { lines, errors, diagnostics, pixel };
}
