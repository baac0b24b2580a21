import type { FlaDocument } from "./fla/FlaDocument.js";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import type { FileHost } from "./FileHost.js";
import type { Files } from "./Files.js";

export interface StageSettings {
  width?: number;
  height?: number;
  /** 0xRRGGBB. */
  backgroundColor?: number;
  frameRate?: number;
}

/** What a caller adds to, or overrides in, what the input says. Relative paths start at the working folder. */
export interface ProjectOptions {
  /** Searched after the input's own. */
  sourcePaths?: readonly string[];
  /** Conditional compilation constants, where a string is AS3 source text: `{ "APP::name": "'Rocks'" }`. */
  defines?: Readonly<Record<string, string | number | boolean>>;
  /** False is `mxmlc -strict=false`. */
  strict?: boolean;
  /** For files that are neither UTF-8 nor UTF-16. */
  encoding?: string;
  /** The document class of a folder or project file: a dotted name, or a file. */
  main?: string;
  /** Compiles every file of a folder or project, and looks for no document class. */
  library?: boolean;
  /** Treats a folder as bare sources, even if it has a project file. */
  ignoreProjectFiles?: boolean;
  /** The program is to be run, so a library won't do. */
  runnable?: boolean;
  /** SWF files that hold the program's symbols and timeline. */
  art?: readonly string[];
  host?: FileHost;
}

/** Everything that decides what is compiled. Paths are absolute. */
export interface Project {
  /** The input folder, or the folder of the project file, or the entry's source root. */
  readonly root: string;
  readonly projectFile: string | undefined;
  /** In the order that they are searched. */
  readonly sourcePaths: readonly string[];
  /** Where the SWF would lie, and so where the program's relative URLs start. */
  readonly swfFolder: string;
  /** The files that the project's build copied beside the SWF, by their URL from there. */
  readonly copiedFiles: ReadonlyMap<string, string>;
  /** The file of the document class, or a script. A library has none. */
  readonly entry: string | undefined;
  /** Files, and folders of them, that are compiled whether or not the entry reaches them. */
  readonly included: readonly string[];
  readonly defines: Readonly<Record<string, string>>;
  readonly strict: boolean;
  /** `[SWF]` on the document class overrides these. */
  readonly stage: StageSettings;
  /** SWC files. */
  readonly libraries: readonly string[];
  readonly art: readonly string[];
  /** Set when the input is a FLA or an XFL. If the source paths lack its document class, `entry` names no file. */
  readonly fla?: FlaInput;
  /** Sentences that say what was chosen. */
  readonly choices: readonly string[];
  /** Warnings about the project file. */
  readonly diagnostics: readonly Diagnostic[];
  readonly files: Files;
}

export interface FlaInput {
  readonly document: FlaDocument;
  /** Dotted. */
  readonly documentClass: string;
  /** The SWF that was published from it. */
  readonly swf: string | undefined;
}

/** The input can't be made into a project. */
export class ProjectError extends Error {
  override readonly name = "ProjectError";
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.text);
    this.diagnostic = diagnostic;
  }
}
