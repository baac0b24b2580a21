import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, parse } from "node:path";
import type { HostDialogs } from "../HostDialogs.js";

/** Answers each dialog for opening with one file, and each for saving with one folder. The rest are cancelled. */
export function fileDialogs(chosen: string | undefined, downloads: string | undefined): HostDialogs {
  return {
    open: () =>
      chosen === undefined
        ? []
        : [new File([readFileSync(chosen)], basename(chosen), { lastModified: statSync(chosen).mtimeMs })],
    save(name: string, bytes: Uint8Array): boolean {
      if (downloads === undefined) return false;
      mkdirSync(downloads, { recursive: true });
      writeFileSync(freePath(downloads, name), bytes, { flag: "wx" });
      return true;
    },
  };
}

/** As a browser does, numbers a name that is taken. */
function freePath(folder: string, wanted: string): string {
  const { name, ext } = parse(/^\.*$/.test(wanted) ? "download" : wanted);
  let path = join(folder, name + ext);
  for (let copy = 1; existsSync(path); copy++) path = join(folder, `${name} (${copy})${ext}`);
  return path;
}
