import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

/** The folder of the as3ts package, whether this code runs bundled or from its source. */
export const packageRoot: string = findPackageRoot();

/** A file that `npm run build` writes. */
export function distFile(...path: string[]): string {
  return join(packageRoot, "dist", ...path);
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")).version;
}
