import { readdirSync, readFileSync } from "node:fs";
import { distFile } from "../../util/packageFiles.js";
import type { RuntimeCopy } from "./RuntimeCopy.js";

export const TRIMMER_FOLDER = "tools/trim";

/** The source of the plugin that trims a production build, so that the project needs no as3ts. */
export function trimmerFiles(runtime: RuntimeCopy): [string, string][] {
  runtime.noteImportsOf(`import { leaveOut } from "${runtime.specifier("runtime")}";`);
  const names = readdirSync(distFile("trim")).sort();
  return names.map((name) => [`${TRIMMER_FOLDER}/${name}`, readFileSync(distFile("trim", name), "utf8")]);
}
