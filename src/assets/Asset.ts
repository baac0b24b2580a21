import { posix } from "node:path";
import { pathToFileURL } from "node:url";

/** A file that a program reads as it starts, and that a build puts beside the modules. */
export interface Asset {
  /** Its place in the output, with "/". */
  readonly path: string;
  /** The file that it is a copy of. Absent when the compiler made it. */
  readonly source?: string;
  read(): Uint8Array;
}

export interface AssetOptions {
  /** The address of an asset, which may be relative to the module. By default, its `path` as seen from there. */
  assetUrl?(asset: Asset, fromModulePath: string): string;
}

/** The one way to name a file from a module that browsers, Node, Vite and webpack all follow. */
export function assetUrlCode(asset: Asset, modulePath: string, options: AssetOptions): string {
  return `new URL(${JSON.stringify(assetAddress(asset, modulePath, options))}, import.meta.url)`;
}

export function assetAddress(asset: Asset, modulePath: string, { assetUrl = relativeUrl }: AssetOptions): string {
  return assetUrl(asset, modulePath);
}

/** An address that needs no copy of the asset beside the module. */
export function standaloneUrl(asset: Asset): string {
  if (asset.source) return pathToFileURL(asset.source).href;
  return `data:application/octet-stream;base64,${Buffer.from(asset.read()).toString("base64")}`;
}

function relativeUrl({ path }: Asset, fromModulePath: string): string {
  const way = posix.relative(posix.dirname(`/${fromModulePath}`), `/${path}`);
  return way.startsWith("../") ? way : `./${way}`;
}
