import { basename } from "node:path";
import type { Files } from "./Files.js";
import { foldName } from "./Folders.js";
import { namesIn } from "./header.js";
import { stemOf } from "./SourcePath.js";

const DISPLAY_BASES = new Set(["Sprite", "MovieClip"]);
const MAIN_NAME = /^(Main|App|Application|Game|Document|DocumentClass)$/;

export interface Candidates {
  readonly paths: readonly string[];
  /** Completes "chosen because ...". */
  readonly reason: string;
}

/** The likeliest document classes among the sources of a folder that has no project file. */
export function findDocumentClasses(
  files: Files,
  folder: string,
  sources: readonly string[],
  runnable: boolean,
): Candidates {
  const classes = sources.filter((path) => files.header(path).isClass);
  const marked = classes.filter((path) => files.header(path).hasDocumentMetadata);
  if (marked.length > 0) return { paths: marked, reason: "it has [SWF] or [Frame] metadata" };

  // A library has unused display classes too, but keeps them in packages and doesn't call them Main.
  const standsOut = (path: string): boolean =>
    !files.header(path).packageName ||
    MAIN_NAME.test(stemOf(path)) ||
    foldName(stemOf(path)) === foldName(basename(folder));
  const isDisplay = displayClassTest(files, classes);
  const displays = classes.filter((path) => standsOut(path) && isDisplay(path));
  const unused = unusedAmong(files, displays, sources);
  // A game's parts often refer back to its main class.
  const named = (unused.length > 0 ? unused : displays).filter((path) => MAIN_NAME.test(stemOf(path)));
  const mains = displays.filter((path) => stemOf(path) === "Main");
  if (mains.length > 0) return { paths: mains, reason: "it is a display class named Main" };
  if (named.length > 0) return { paths: named, reason: "it is a display class with the name of one" };
  if (unused.length > 0) return { paths: unused, reason: "it is the only display class that no other file uses" };
  if (!runnable) return { paths: [], reason: "" };

  const scripts = sources.filter((path) => files.header(path).packageName === undefined);
  const plain = unusedAmong(files, classes.filter(standsOut), sources);
  return { paths: plain.length > 0 ? plain : scripts, reason: "no other file uses it" };
}

function displayClassTest(files: Files, classes: readonly string[]): (path: string) => boolean {
  const bases = new Map(classes.map((path) => [files.header(path).name, files.header(path).base]));
  return (path) => {
    const seen = new Set<string>();
    for (let base = files.header(path).base; base && !seen.has(base); base = bases.get(base)) {
      if (DISPLAY_BASES.has(base)) return true;
      seen.add(base);
    }
    return false;
  };
}

function unusedAmong(files: Files, candidates: readonly string[], sources: readonly string[]): string[] {
  let unused = [...candidates];
  for (const source of sources) {
    const { text } = files.text(source);
    const mentioned = unused.filter((path) => stemOf(path) !== stemOf(source) && text.includes(stemOf(path)));
    if (mentioned.length === 0) continue;
    const names = namesIn(text);
    unused = unused.filter((path) => !(mentioned.includes(path) && names.has(stemOf(path))));
  }
  return unused;
}
