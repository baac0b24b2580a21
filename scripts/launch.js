// Node 20 can't run TypeScript, so this bundles a script and runs it: node scripts/launch.js <script.ts> [arguments]
import { buildSync } from "esbuild";
import { rmSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const [script] = process.argv.splice(2, 1);
// Below node_modules, the bundle finds the packages that it imports.
const cache = new URL("../node_modules/.cache/as3ts/", import.meta.url);
const outfile = fileURLToPath(new URL(`${basename(script, ".ts")}-${process.pid}.mjs`, cache));

buildSync({ entryPoints: [script], outfile, bundle: true, packages: "external", platform: "node", format: "esm" });
process.once("exit", () => rmSync(outfile, { force: true }));
await import(pathToFileURL(outfile).href);
