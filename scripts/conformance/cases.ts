import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parse } from "smol-toml";
import type { RunOptions } from "../../src/run/runProgram.js";
import { surroundingsOf, type SurroundingSettings } from "./surroundings.js";
import { isInside, portableRelative } from "../../src/util/paths.js";

export interface Approximations {
  readonly epsilon?: number;
  readonly max_relative?: number;
}

export interface Picture {
  readonly expectedFile: string;
  readonly name: string;
  /** "asked" is when the program names the picture in an `fscommand`. */
  readonly frame: number | "asked" | undefined;
  readonly tolerance: number;
}

/** How the cases of one run are judged. Where one is undefined, each case's own files decide. */
export interface Rules {
  readonly pictures: boolean | undefined;
  readonly timeline: boolean | undefined;
}

export interface Case {
  readonly folder: string;
  readonly entry: string;
  readonly sourcePaths: string[];
  readonly art: string[];
  readonly frames: number | undefined;
  readonly inputFile: string | undefined;
  readonly expected: string;
  readonly approximations: Approximations | undefined;
  readonly pictures: Picture[];
  readonly surroundings: RunOptions;
}

interface Comparison {
  trigger?: number | string;
  tolerance?: number;
  checks?: Comparison[];
}

interface CaseSettings extends SurroundingSettings {
  num_frames?: number;
  num_ticks?: number;
  approximations?: Approximations;
  image_comparisons?: Record<string, Comparison>;
}

/** Every folder below `root` that has an expected output. */
export function findCases(root: string): string[] {
  return readdirSync(root, { recursive: true, withFileTypes: true })
    .filter(({ name }) => name === "output.txt")
    .map(({ parentPath }) => portableRelative(root, parentPath) || ".")
    .sort();
}

export function readNames(listFile: string): string[] {
  const lines = readFileSync(listFile, "utf8").split("\n");
  return lines.map((line) => line.trim()).filter((line) => line !== "" && !line.startsWith("#"));
}

export function readCase(root: string, name: string, rules: Rules): Case {
  const folder = resolve(root, name);
  const optional = (file: string): string | undefined =>
    existsSync(join(folder, file)) ? join(folder, file) : undefined;
  const settingsFile = optional("test.toml");
  const settings = (settingsFile ? parse(readFileSync(settingsFile, "utf8")) : {}) as CaseSettings;
  const frames = settings.num_frames ?? settings.num_ticks;

  const otherDocuments = optional("Test.as") ? [] : readdirSync(folder).filter((file) => file.endsWith(".fla"));
  const document = optional("test.fla") ?? (otherDocuments.length === 1 ? optional(otherDocuments[0]) : undefined);
  const isTimeline = rules.timeline ?? document !== undefined;
  const zippedDocument = isTimeline && document && isZip(document) ? document : undefined;
  const pictures = Object.entries(rules.pictures === false ? {} : (settings.image_comparisons ?? {}));
  return {
    folder,
    entry: zippedDocument ?? join(folder, "Test.as"),
    sourcePaths: libraryFolders(resolve(root), folder),
    art: isTimeline && zippedDocument !== join(folder, "test.fla") ? [join(folder, "test.swf")] : [],
    frames,
    surroundings: surroundingsOf(settings, folder),
    inputFile: optional("input.json"),
    expected: readFileSync(join(folder, "output.txt"), "utf8"),
    approximations: settings.approximations,
    pictures: pictures.map(([picture, comparison]) => ({
      expectedFile: join(folder, `${picture}.expected.png`),
      name: picture,
      frame:
        typeof comparison.trigger === "number"
          ? comparison.trigger
          : comparison.trigger === "fs_command"
            ? "asked"
            : frames,
      tolerance: Math.max(...[comparison, ...(comparison.checks ?? [])].map(({ tolerance = 0 }) => tolerance)),
    })),
  };
}

function isZip(path: string): boolean {
  return readFileSync(path).subarray(0, 2).toString("latin1") === "PK";
}

/** Cases share code through a "lib" folder beside one of their ancestors below the root. */
function libraryFolders(root: string, folder: string): string[] {
  const parent = dirname(folder);
  if (!isInside(root, parent)) return [];
  const library = join(parent, "lib");
  return [...(existsSync(library) ? [library] : []), ...(parent === root ? [] : libraryFolders(root, parent))];
}
