import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { errorsIn } from "../../src/diagnostics/lists.js";
import { distFile } from "../../src/util/packageFiles.js";
import type * as Api from "../../src/index.js";
import { runLinked } from "../../src/run/runProgram.js";
import { readCase, type Case, type Rules } from "./cases.js";
import { differingLines, linesOf, pictureFault } from "./compare.js";
import { ContextLinker } from "./ContextLinker.js";

export interface Job {
  readonly root: string;
  readonly name: string;
  readonly rules: Rules;
  /** A folder for screenshots and saves. */
  readonly scratch: string;
  /** Explains a failure in full, and leaves the emitted code in `scratch`. */
  readonly explain: boolean;
}

export interface Outcome {
  /** Absent for a pass. Failures are grouped by it. */
  readonly cause?: string;
  readonly detail?: string;
  readonly explanation?: string;
}

interface Playback {
  readonly lines: string[];
  readonly errors: string[];
}

const MOST_LINES_EXPLAINED = 40;
/** A program that prints this much more than it should is in a loop. */
const MOST_EXTRA_OUTPUT = 1 << 22;

export async function runCase(job: Job): Promise<Outcome> {
  // The cases run on the built package, as users' programs do.
  const api: typeof Api = await import(pathToFileURL(distFile("index.js")).href);
  try {
    return await judge(api, job);
  } catch (error) {
    if (error instanceof api.ProjectError) return { cause: `refused: ${error.diagnostic.code}`, detail: error.message };
    const { stack = String(error) } = error as Error;
    const place = /^\s+at (\S+)/m.exec(stack)?.[1] ?? "";
    return { cause: `crash in ${place}: ${generalise(String(error))}`, detail: String(error), explanation: stack };
  }
}

async function judge(api: typeof Api, job: Job): Promise<Outcome> {
  const test = readCase(job.root, job.name, job.rules);
  const { entry, sourcePaths, art } = test;
  const compiler = new api.Compiler(api.loadProject(entry, { sourcePaths, art, strict: false, runnable: true }));
  const errors = errorsIn(compiler.check().diagnostics);
  if (errors.length > 0) {
    const [{ code, text, location }] = errors;
    return {
      cause: `compile error ${code}`,
      detail: `${basename(location?.path ?? "")}:${location?.line}: ${text}`,
      explanation: errors.map((error) => api.formatDiagnostic(error)).join("\n"),
    };
  }
  mkdirSync(job.scratch, { recursive: true });
  if (job.explain) {
    for (const target of ["ts", "js"] as const)
      api.writeBuild(compiler.build({ target }), join(job.scratch, target), { target });
  }

  const screenshotOf = (frame: number | undefined): string => join(job.scratch, `frame-${frame ?? "last"}.png`);
  const play = (frames: number | undefined): Promise<Playback> => {
    const isWanted = test.pictures.some(({ frame }) => frame === frames);
    rmSync(screenshotOf(frames), { force: true });
    return playOnce(compiler, test, job.scratch, frames, isWanted ? screenshotOf(frames) : undefined);
  };
  const failure = judgeOutput(test, await play(test.frames));
  if (failure) return failure;

  for (const { name, expectedFile, frame, tolerance } of test.pictures) {
    if (frame !== test.frames && frame !== "asked") await play(frame);
    const actual = frame === "asked" ? askedPicture(job.scratch, name) : screenshotOf(frame);
    const fault = existsSync(actual)
      ? pictureFault(readFileSync(expectedFile), readFileSync(actual), tolerance)
      : "none was saved";
    if (fault) {
      const explanation = `expected ${expectedFile}\nactual   ${actual}`;
      return { cause: "picture differs", detail: `${basename(expectedFile)}: ${fault}`, explanation };
    }
  }
  return {};
}

function askedPicture(scratch: string, name: string): string {
  return join(scratch, `asked-${basename(name)}.png`);
}

async function playOnce(
  compiler: Api.Compiler,
  test: Case,
  scratch: string,
  frames: number | undefined,
  screenshot: string | undefined,
): Promise<Playback> {
  let output = "";
  const errors: string[] = [];
  const storageDirectory = join(scratch, "storage");
  rmSync(storageDirectory, { recursive: true, force: true });
  const asked = test.pictures.filter(({ frame }) => frame === "asked");
  for (const { name } of asked) rmSync(askedPicture(scratch, name), { force: true });
  await runLinked(compiler, new ContextLinker(), {
    ...test.surroundings,
    onCommand:
      asked.length === 0
        ? undefined
        : (command, name, save) => {
            if (command === "captureImage") save(askedPicture(scratch, name));
          },
    frames,
    screenshot,
    storageDirectory,
    input: test.inputFile && JSON.parse(readFileSync(test.inputFile, "utf8")),
    trace: (line) => {
      if (output.length < test.expected.length + MOST_EXTRA_OUTPUT) output += `${line}\n`;
    },
    onError: (report) => errors.push(report),
  });
  return { lines: linesOf(output), errors };
}

function judgeOutput(test: Case, { lines, errors }: Playback): Outcome | undefined {
  const expected = linesOf(test.expected);
  const differing = differingLines(expected, lines, test.approximations);
  // Some cases end in an uncaught error by design. One that should print nothing has no other way to fail.
  if (differing.length === 0 && (errors.length === 0 || expected.length > 0)) return undefined;

  const show = (line: string | undefined): string => line ?? "(nothing)";
  const explanation = [
    ...differing
      .slice(0, MOST_LINES_EXPLAINED)
      .map((at) => `line ${at + 1}\n- ${show(expected[at])}\n+ ${show(lines[at])}`),
    `${differing.length} of ${expected.length} lines differ`,
    ...errors.slice(0, 5),
  ].join("\n");
  const [first = lines.length] = differing;
  if (errors.length > 0 && (first >= lines.length || lines.length < expected.length)) {
    const [text, frame = ""] = errors[0].split("\n");
    return {
      cause: `uncaught ${generalise(text)}`,
      detail: `${text} ${frame.trim().replace(/[^\s(]*\//, "")}`,
      explanation,
    };
  }
  return {
    cause: "output differs",
    detail: firstDifference(first, show(expected[first]), show(lines[first]), differing.length),
    explanation,
  };
}

function firstDifference(index: number, expected: string, actual: string, count: number): string {
  let same = 0;
  while (same < expected.length && expected[same] === actual[same]) same++;
  const around = (line: string): string => JSON.stringify(line.slice(Math.max(0, same - 60), same + 80));
  return `${count} lines, from ${index + 1}: ${around(actual)} should be ${around(expected)}`;
}

/** Takes the particulars out of an error's text, so that like failures group together. */
function generalise(text: string): string {
  return (/^.*?Error #\d+/.exec(text)?.[0] ?? text.split("\n")[0]).slice(0, 120);
}
