import { resolve } from "node:path";
import { fileDialogs } from "../../runtime-shim/host/node/fileDialogs.js";
import * as messages from "../diagnostics/messages/output.js";
import { noSuchPath } from "../diagnostics/messages/project.js";
import { summarize } from "../diagnostics/print.js";
import { diskHost } from "../project/FileHost.js";
import type { Files } from "../project/Files.js";
import { ProjectError } from "../project/Project.js";
import { readOrRefuse } from "../project/readSettings.js";
import { type Area, run } from "../run/runProgram.js";
import { saveRuntimeCache } from "../run/Runtime.js";
import { openProject } from "./openProject.js";
import type { CommonFlags } from "./options.js";
import { EXIT, printFirstDiagnostics, printNote, printOutput } from "./terminal.js";

export interface RunFlags extends CommonFlags {
  frames?: number;
  screenshot?: string;
  input?: string;
  storage?: string;
  viewport?: Area;
  choose?: string;
  downloads?: string;
  param?: Record<string, string>;
}

/** Enough to reach the program's own frames from deep inside the runtime. */
const STACK_FRAMES = 50;

export async function runCommand(input: string, flags: RunFlags): Promise<number> {
  const compiler = openProject(input, flags, { runnable: true });
  const events = flags.input === undefined ? undefined : readEvents(compiler.project.files, flags.input);
  if (flags.choose !== undefined && diskHost.stat(resolve(flags.choose))?.isFolder !== false)
    throw new ProjectError(noSuchPath(flags.choose));
  const dialogs = fileDialogs(flags.choose, flags.downloads);
  const { ok, diagnostics } = compiler.check();
  printFirstDiagnostics(diagnostics, flags.quiet);
  if (!ok) {
    printNote(summarize(diagnostics));
    return EXIT.programError;
  }
  Error.stackTraceLimit = STACK_FRAMES;
  const { status } = await run(compiler, {
    frames: flags.frames,
    screenshot: flags.screenshot,
    input: events,
    storageDirectory: flags.storage,
    viewport: flags.viewport,
    dialogs,
    parameters: flags.param,
    trace: printOutput,
    onError: printNote,
  }).catch((error: Error) => {
    if (error?.name !== "InputEventError") throw error;
    throw new ProjectError(messages.invalidInputEvents(flags.input!, error.message.replace(/^Input |\.$/g, "")));
  });
  saveRuntimeCache();
  return status;
}

function readEvents(files: Files, path: string): unknown[] {
  if (!files.host.stat(resolve(path))) throw new ProjectError(noSuchPath(path));
  const { text } = readOrRefuse(files, resolve(path));
  let events: unknown;
  try {
    events = JSON.parse(text);
  } catch (error) {
    throw new ProjectError(messages.invalidInputEvents(path, (error as Error).message));
  }
  if (!Array.isArray(events)) throw new ProjectError(messages.invalidInputEvents(path, "it holds no array"));
  const untyped = events.findIndex((event) => typeof event?.type !== "string");
  if (untyped >= 0) throw new ProjectError(messages.invalidInputEvents(path, `event ${untyped + 1} has no "type"`));
  return events;
}
