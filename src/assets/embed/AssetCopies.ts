import { foldName } from "../../project/Folders.js";
import { isInside, portableRelative } from "../../util/paths.js";
import type { Project } from "../../project/Project.js";
import type { Asset } from "../Asset.js";

/** Names that would pass for a module or a project's own file. */
const RESERVED = /\.([cm]?[jt]sx?|map|as)$|(^|\/)(package|tsconfig)\.json$/i;

/** Gives each embedded file one place in the output: the one that it has below its source root, where it has one. */
export class AssetCopies {
  private readonly project: Project;
  private readonly bySource = new Map<string, Asset>();
  private readonly taken = new Set<string>();

  constructor(project: Project) {
    this.project = project;
  }

  get all(): Asset[] {
    return [...this.bySource.values()];
  }

  of(source: string): Asset {
    let asset = this.bySource.get(source);
    if (!asset) {
      asset = { path: this.claim(this.wantedPath(source)), source, read: () => this.project.files.host.read(source) };
      this.bySource.set(source, asset);
    }
    return asset;
  }

  private wantedPath(source: string): string {
    const { sourcePaths, root } = this.project;
    const base = sourcePaths.find((folder) => isInside(folder, source)) ?? root;
    const names = portableRelative(base, source)
      .split("/")
      .filter((name) => name !== "..");
    // Bundlers don't agree on escapes in an address, and servers hide names that start with a dot.
    const path = names.map((name) => name.replace(/^[. ]|[#?%:\\\p{Cc}]| $/gu, "_")).join("/");
    return RESERVED.test(path) ? `${path}.bin` : path;
  }

  private claim(wanted: string): string {
    let path = wanted;
    for (let count = 2; this.taken.has(foldName(path)); count++) path = wanted.replace(/(\.[^./]*)?$/, `-${count}$1`);
    this.taken.add(foldName(path));
    return path;
  }
}
