import { isAbsolute, relative, sep } from "node:path";

/** True for the folder itself too. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** A relative path with "/", as modules, source maps and URLs spell it. */
export function portableRelative(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/");
}

/** A path as a message shows it: relative to `folder` when it lies inside. */
export function displayPath(path: string, folder: string = process.cwd()): string {
  return isInside(folder, path) ? relative(folder, path) || "." : path;
}

/** As `portableRelative`, and starting with a dot, as an import must. */
export function relativeAddress(from: string, to: string): string {
  const way = portableRelative(from, to);
  return way.startsWith("../") || isAbsolute(way) ? way : `./${way}`;
}
