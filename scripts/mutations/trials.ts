/** Takes mutated projects through the whole compiler. A trial depends only on its seed and the samples. */
import { parse } from "acorn";
import { basename, dirname, join, resolve } from "node:path";
import { runInThisContext } from "node:vm";
import { Compiler } from "../../src/compiler/Compiler.js";
import { formatDiagnostic } from "../../src/diagnostics/print.js";
import { lintCodes } from "../../src/lint/lint.js";
import { surveyProgram } from "../../src/migrate/report/survey.js";
import { findConfig, readConfig } from "../../src/config/config.js";
import type { FileHost, FolderEntry } from "../../src/project/FileHost.js";
import { loadProject } from "../../src/project/loadProject.js";
import { ProjectError } from "../../src/project/Project.js";
import { mutate, Random } from "./mutate.js";
import { projectSamples, sourceSamples, type Sample } from "./samples.js";

export interface Trial {
  /** "invalid output" is JavaScript that doesn't parse. */
  readonly outcome: "compiled" | "diagnosed" | "crash" | "hang" | "invalid output";
  readonly detail?: string;
  readonly path: string;
  readonly bytes: Uint8Array;
}

const ROOT = resolve("/mutated");
const HANG_MS = 30_000;
const sources = sourceSamples();
const projects = projectSamples();
/** Only the vm module can stop a loop that never ends. */
const slot = globalThis as { mutationTrial?: () => Pick<Trial, "outcome" | "detail"> };

export function runTrial(seed: number): Trial {
  const random = new Random(seed);
  const isSource = random.below(4) > 0;
  const [sample, donor] = [random.pick(isSource ? sources : projects), random.pick(isSource ? sources : projects)];
  const path = random.pick(sample.targets);
  const bytes = mutate(sample.files[path], donor.files[random.pick(donor.targets)], isSource, random);
  slot.mutationTrial = () => compile(sample, hostOf({ ...sample.files, [path]: bytes }), isSource, random);
  try {
    return { ...runInThisContext("mutationTrial()", { timeout: HANG_MS, displayErrors: false }), path, bytes };
  } catch (error) {
    if (error instanceof ProjectError) return { outcome: "diagnosed", path, bytes };
    const { code, stack } = error as NodeJS.ErrnoException;
    return { outcome: code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? "hang" : "crash", detail: stack, path, bytes };
  }
}

function compile(sample: Sample, host: FileHost, isSource: boolean, random: Random): Pick<Trial, "outcome" | "detail"> {
  const input = join(ROOT, sample.input);
  const configFile = findConfig(input, host);
  const config = configFile ? readConfig(configFile, host) : {};
  // Less is refused without strictness, so more reaches the emitter.
  const options = isSource
    ? { strict: random.below(3) === 0, defines: { "CONFIG::debug": String(!random.below(2)) } }
    : {};
  const project = loadProject(input, { ...config, ...options, host });
  const compiler = new Compiler(project, { lints: lintCodes, checks: !random.below(2), ...config });
  const target = random.pick(["ts", "js"] as const);
  const { ok, diagnostics, modules } = compiler.build({ target });
  for (const diagnostic of diagnostics) formatDiagnostic(diagnostic);
  if (!ok) return { outcome: "diagnosed" };

  surveyProgram(compiler.check().program);
  for (const { code, map } of modules) {
    if (target === "ts") map();
    const detail = target === "js" ? syntaxErrorIn(code) : undefined;
    if (detail) return { outcome: "invalid output", detail };
  }
  return { outcome: "compiled" };
}

function syntaxErrorIn(code: string): string | undefined {
  try {
    parse(code, { ecmaVersion: "latest", sourceType: "module" });
    return undefined;
  } catch (error) {
    const { message, loc } = error as Error & { loc: { line: number } };
    return `${message.replace(/ \(\d+:\d+\)$/, "")}\n${code.split("\n")[loc.line - 1].trim()}`;
  }
}

function hostOf(files: Record<string, string | Uint8Array>): FileHost {
  const contents = new Map(Object.entries(files).map(([path, content]) => [join(ROOT, path), Buffer.from(content)]));
  const folders = new Map<string, Map<string, FolderEntry>>();
  for (const file of contents.keys()) {
    for (let path = file; dirname(path) !== path; path = dirname(path)) {
      const entries = folders.get(dirname(path)) ?? new Map();
      folders.set(dirname(path), entries.set(path, { name: basename(path), isFolder: path !== file }));
    }
  }
  return {
    stat: (path) =>
      folders.has(path) || contents.has(path)
        ? { isFolder: folders.has(path), size: contents.get(path)?.length ?? 0 }
        : undefined,
    list: (folder) => folders.get(folder) && [...folders.get(folder)!.values()],
    read: (path) => contents.get(path)!,
    realPath: (path) => path,
  };
}
