import type { Compiler } from "../compiler/Compiler.js";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import * as messages from "../diagnostics/messages/project.js";
import type { EmittedModule } from "../emit/emitProgram.js";
import { displayPath } from "../util/paths.js";
import { ProjectError } from "../project/Project.js";
import { emptyDocumentOf, refuseDocument } from "./emptyDocument.js";
import { NodeLinker, type Linker } from "./Linker.js";
import type { Exports } from "./Runtime.js";

export interface Area {
  width: number;
  height: number;
  pixelRatio: number;
}

export interface Dialogs {
  /** The files chosen; none cancels. */
  open(filters: readonly { description: string; extension: string }[]): File[];
  /** Keeps a file. False cancels. */
  save(name: string, bytes: Uint8Array): boolean;
}

export interface RunOptions {
  /** Plays this many frames on a virtual clock, without waiting. */
  frames?: number;
  /** Where to save the last frame as a PNG. */
  screenshot?: string;
  /** Mouse and key events to replay. */
  input?: readonly unknown[];
  /** Flashvars. */
  parameters?: Record<string, string>;
  /** What the program's relative URLs start at. By default, the project's `swfFolder`. */
  directory?: string;
  /** Where SharedObjects are saved. */
  storageDirectory?: string;
  /** What `stage.quality` starts as. */
  quality?: string;
  /** The window that shows the stage, in device pixels. */
  viewport?: Area;
  /** The screen that `Capabilities` reports. */
  screen?: Area;
  /** Font files that device text can use. */
  fonts?: readonly { path: string; family: string; bold?: boolean; italic?: boolean }[];
  /** Answers file dialogs. Without it, each one is cancelled. */
  dialogs?: Dialogs;
  /** `loaderInfo.url`. */
  url?: string;
  /** When false, `System.exit` throws, as it did for a file that Flash didn't trust. */
  allowExit?: boolean;
  /** Takes each `fscommand`, and a function that saves the stage as it is then. */
  onCommand?(command: string, args: string, screenshot: (path: string) => void): void;
  /** Takes each `trace`. By default they go to standard output. */
  trace?(line: string): void;
  /** Takes each uncaught error, as its text and a stack of `.as` lines. By default they go to standard error. */
  onError?(report: string): void;
}

export interface RunResult {
  /** 1 after a compile error or an uncaught error, the argument of `System.exit`, or else 0. */
  readonly status: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles a program and runs it in this process, on a runtime of its own. */
export function run(compiler: Compiler, options: RunOptions = {}): Promise<RunResult> {
  return runLinked(compiler, new NodeLinker(), options);
}

export async function runLinked(compiler: Compiler, linker: Linker, options: RunOptions): Promise<RunResult> {
  const { entry, root, swfFolder } = compiler.project;
  if (!entry) throw new ProjectError(messages.noDocumentClass(displayPath(root)));
  const { ok, diagnostics, modules, stage } = compiler.build(linker.buildOptions);
  if (!ok) return { status: 1, diagnostics };

  const emptyDocument = emptyDocumentOf(compiler.project, modules);
  const load = async (): Promise<Exports> => {
    const program = await linker.load(modules);
    return emptyDocument && !program.preloader ? refuseDocument(emptyDocument, program, linker.runtime) : program;
  };
  const { onError = (report: string) => console.error(report) } = options;
  const reports: Promise<void>[] = [];
  const status: number = await linker.runtime("host/node").runHeadless(load, {
    ...stage,
    ...options,
    directory: options.directory ?? swfFolder,
    files: compiler.project.copiedFiles,
    onError: (thrown: unknown) => reports.push(describeUncaught(thrown, modules, linker).then(onError)),
  });
  await Promise.all(reports);
  return { status, diagnostics };
}

async function describeUncaught(thrown: unknown, modules: readonly EmittedModule[], linker: Linker): Promise<string> {
  const { StackMapper } = await import("./stackTrace.js");
  const stack = stackOf(thrown);
  const frames = new StackMapper(new Map(modules.map((module) => [linker.urlOf(module), module]))).frames(stack);
  // With no frame of the program's, the fault is likely ours, and JavaScript's own stack is what tells where.
  const shown = frames.length > 0 && !process.env.AS3TS_DEBUG ? frames : (stack.match(/^\s+at .*/gm) ?? []);
  return [textOf(thrown, linker), ...shown].join("\n");
}

function stackOf(thrown: unknown): string {
  const stack =
    typeof thrown === "object" && thrown !== null && Object.hasOwn(thrown, "stack") && Reflect.get(thrown, "stack");
  return typeof stack === "string" ? stack : "";
}

function textOf(thrown: unknown, linker: Linker): string {
  const { caught, stringOf } = linker.runtime("runtime");
  try {
    return stringOf(caught(thrown));
  } catch {
    return "An error was thrown, and so did its toString().";
  }
}
