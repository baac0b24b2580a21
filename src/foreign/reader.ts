import { createRequire } from "node:module";
import { distFile } from "../util/packageFiles.js";
import type { Script } from "../semantics/Script.js";
import type * as reader from "./typescript/index.js";

const lastRead = new Map<string, Script>();

/** The first call loads the TypeScript compiler. */
function typeScriptReader(): typeof reader {
  return createRequire(import.meta.url)(distFile("typescript-reader.cjs"));
}

export function readScript(path: string, text: string): Script {
  let script = lastRead.get(path);
  if (script?.typed.code !== text) lastRead.set(path, (script = typeScriptReader().readScript(path, text)));
  return script;
}
