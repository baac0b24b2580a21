import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { API_FILE, apiFileText } from "../../src/semantics/api/apiFile.js";
import { distFile, packageRoot } from "../../src/util/packageFiles.js";
import { asAscii, hashOf, modulesIn, outputsOf, publish, runtimeFolder } from "./files.js";

/** Extraction loads TypeScript, which is slow, so it runs only when the runtime or the extractor has changed. */
export async function buildApiTable(): Promise<void> {
  const [{ text: extractor }] = await outputsOf({
    entryPoints: ["./scripts/api-table/extractApiTable.ts"],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "cjs",
  });
  const sources = modulesIn(runtimeFolder).map((path) => path + readFileSync(join(runtimeFolder, path), "utf8"));
  const hash = hashOf(extractor, ...sources);
  const cache = join(packageRoot, "node_modules", ".cache", "as3ts");
  const stamp = join(cache, "api-table.hash");
  if (existsSync(distFile(API_FILE)) && existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;

  const script = join(cache, "extractApiTable.cjs");
  publish(script, extractor);
  const { extractApiTable } = createRequire(script)(script);
  publish(distFile(API_FILE), asAscii(apiFileText(extractApiTable(runtimeFolder))));
  publish(stamp, hash);
}
