/** Seeded edits to any AS3 sources, and the comparison of a rebuild with a clean build. */
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Compiler } from "../../src/compiler/Compiler.js";
import { LiveProject } from "../../src/compiler/LiveProject.js";
import { OutputFolder } from "../../src/compiler/OutputFolder.js";
import { writeBuild } from "../../src/compiler/writeBuild.js";
import { ProjectError } from "../../src/project/Project.js";

interface Draw {
  pick<T>(items: readonly T[]): T | undefined;
  /** Different for each edit. */
  readonly id: number;
  /** The text of any source file. */
  otherText(): string;
}

/** Gives a file's new text, or undefined where the edit doesn't apply. */
type TextEdit = (text: string, draw: Draw) => string | undefined;

const METHOD_HEAD = /\bfunction\s+(?:[gs]et\s+)?\w+\s*\([^()]*\)\s*(?::\s*[\w.<>*]+\s*)?\{/g;
const CLASS_HEAD = /\bpublic\s+(?:(?:final|dynamic)\s+)*class\s+(\w+)[^{]*\{/g;

function replaceOne(
  text: string,
  pattern: RegExp,
  draw: Draw,
  replace: (...groups: string[]) => string,
): string | undefined {
  const match = draw.pick([...text.matchAll(pattern)]);
  return match && text.slice(0, match.index) + replace(...match) + text.slice(match.index + match[0].length);
}

export const inBody =
  (statement: (draw: Draw) => string): TextEdit =>
  (text, draw) =>
    replaceOne(text, METHOD_HEAD, draw, (head) => `${head} /*+*/${statement(draw)}/*-*/`);

const inClass =
  (member: (draw: Draw) => string): TextEdit =>
  (text, draw) =>
    replaceOne(text, CLASS_HEAD, draw, (head) => `${head} /*+*/${member(draw)}/*-*/`);

const anyMethod = (draw: Draw): string => draw.pick([...draw.otherText().matchAll(/function (\w+)\(/g)])?.[1] ?? "none";

function anyClass(draw: Draw): string {
  const text = draw.otherText();
  const name = /\bpublic\s+class\s+(\w+)/.exec(text)?.[1];
  return name ? [/\bpackage\s+([\w.]+)/.exec(text)?.[1] ?? [], name].flat().join(".") : "Object";
}

const importing = (name: string): string => (name.includes(".") ? `import ${name}; ` : "");

/** Several of those inside a body change what the plan chooses for other files. */
const TEXT_EDITS: Record<string, TextEdit> = {
  statement: inBody(({ id }) => `trace(${id} / 3);`),
  "untyped call": inBody((draw) => `var any${draw.id}:* = trace; any${draw.id}.${anyMethod(draw)}("1");`),
  "method as a value": inBody((draw) => `var any${draw.id}:* = trace; trace(any${draw.id}.${anyMethod(draw)});`),
  "call in a try": inBody((draw) => `try { Object(trace).${anyMethod(draw)}(); } catch (error:Error) {}`),
  prototype: inBody(() => "trace(Object.prototype.seen);"),
  "new dependency": inBody((draw) => ((name) => `${importing(name)}trace(${name});`)(anyClass(draw))),
  "removed addition": (text, draw) => replaceOne(text, /\/\*\+\*\/.*?\/\*-\*\//g, draw, () => ""),
  comment: (text, { id }) => `// Edit ${id}\n${text}`,
  "syntax error": inBody(() => "var = (;"),
  "unknown name": inBody(({ id }) => `unknown${id}();`),
  "added parameter": (text, draw) =>
    replaceOne(
      text,
      /(?<!override.*)\bfunction (\w+)\(\)/g,
      draw,
      (_, name) => `function ${name}(more${draw.id}:int = 0)`,
    ),
  "changed type": (text, draw) =>
    replaceOne(text, /:(int|Number)\b/g, draw, (_, type) => (type === "int" ? ":Number" : ":int")),
  "changed constant": (text, draw) =>
    replaceOne(text, /(\bconst \w+:(?:int|uint|Number)\s*=\s*)\d+/g, draw, (_, head) => `${head}${draw.id}`),
  "changed access": (text, draw) =>
    replaceOne(text, /\bprivate (var|function)\b/g, draw, (_, word) => `public ${word}`),
  "colliding member": inClass((draw) => `private var ${anyMethod(draw)}:int;`),
  "static start-up": inClass(({ id }) => `public static var started${id}:Number = Math.random();`),
  "base class": (text, draw) => {
    const base = anyClass(draw);
    return replaceOne(
      text,
      /\b(public\s+class\s+\w+)(\s+extends\s+[\w.]+)?/g,
      draw,
      (_, head) => `${importing(base)}${head} extends ${base}`,
    );
  },
  "dropped base class": (text, draw) =>
    replaceOne(text, /(\bclass\s+\w+)\s+extends\s+[\w.]+/g, draw, (_, head) => head),
};
const FILE_EDITS = ["deleted file", "renamed file", "added file"];

function filesBelow(folder: string): string[] {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  return entries.flatMap((entry) => (entry.isFile() ? join(entry.parentPath, entry.name) : [])).sort();
}

export class Editor implements Draw {
  id = 0;
  private readonly folder: string;
  private state: number;

  constructor(folder: string, seed: number) {
    this.folder = folder;
    this.state = seed;
  }

  pick<T>(items: readonly T[]): T | undefined {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((this.state / 2 ** 32) * items.length)];
  }

  otherText(): string {
    return readFileSync(this.anyFile(), "utf8");
  }

  /** Makes an edit of a random kind. `before` has the text that each changed file had, if it was there. */
  editAnyhow(): { kind: string; before: Map<string, string | undefined> } {
    const kind = this.pick([...Object.keys(TEXT_EDITS), ...FILE_EDITS])!;
    if (TEXT_EDITS[kind]) return { kind, before: this.edit(TEXT_EDITS[kind]) };
    const path = this.anyFile();
    const text = readFileSync(path, "utf8");
    const name = `Added${++this.id}`;
    const added = join(dirname(path), `${name}.as`);
    const stem = /(\w+)\.as$/.exec(path)![1];
    if (kind !== "deleted file") writeFileSync(added, text.replaceAll(new RegExp(`\\b${stem}\\b`, "g"), name));
    if (kind !== "added file") rmSync(path);
    return {
      kind,
      before: new Map([
        [path, text],
        [added, undefined],
      ]),
    };
  }

  /** Changes no file if it finds none that the edit applies to. */
  edit(change: TextEdit): Map<string, string> {
    this.id++;
    for (let tries = 0; tries < 100; tries++) {
      const path = this.anyFile();
      const text = readFileSync(path, "utf8");
      const edited = change(text, this);
      if (edited === undefined) continue;
      writeFileSync(`${path}.new`, edited);
      renameSync(`${path}.new`, path);
      return new Map([[path, text]]);
    }
    return new Map();
  }

  private anyFile(): string {
    return this.pick(filesBelow(this.folder).filter((path) => path.endsWith(".as")))!;
  }
}

export interface Trial {
  /** The sources, which are edited in place. */
  readonly folder: string;
  /** Takes the two outputs. */
  readonly scratch: string;
  readonly seed: number;
  readonly edits: number;
  open(): Compiler;
}

export interface Outcome {
  /** How many edits of each kind left a program that compiles, and how many didn't and were then undone. */
  readonly kinds: Map<string, { built: number; refused: number }>;
  readonly differences: string[];
}

/** After each edit and each undoing, compares the diagnostics and the bytes on disk with those of a clean build. */
export function compareWithCleanBuilds({ folder, scratch, seed, edits, open }: Trial): Outcome {
  const editor = new Editor(folder, seed);
  const live = new LiveProject(open);
  const kept = new OutputFolder(join(scratch, "kept"));
  const clean = join(scratch, "clean");
  const outcome: Outcome = { kinds: new Map(), differences: [] };

  const compare = (label: string, paths: Iterable<string>): boolean => {
    live.invalidate([...paths]);
    const compiler = live.compiler();
    if (compiler instanceof ProjectError) return false;
    const [rebuilt, built] = [compiler.build(), open().build()];
    kept.write(rebuilt);
    // After an error, both folders must still hold the last good output.
    if (built.ok) rmSync(clean, { recursive: true, force: true });
    writeBuild(built, clean);
    const [first, second] = [rebuilt, built].map(({ diagnostics }) => JSON.stringify(diagnostics));
    if (first !== second) outcome.differences.push(`${label}: the diagnostics`);
    outcome.differences.push(...differingFiles(kept.path, clean).map((path) => `${label}: ${path}`));
    return built.ok;
  };

  if (!compare("at first", [])) throw new Error(`${folder} doesn't compile.`);
  for (let count = 1; count <= edits; count++) {
    const { kind, before } = editor.editAnyhow();
    const tally = outcome.kinds.get(kind) ?? outcome.kinds.set(kind, { built: 0, refused: 0 }).get(kind)!;
    const compiles = compare(`edit ${count} (${kind})`, before.keys());
    tally[compiles ? "built" : "refused"]++;
    // One use of `prototype` makes the whole program exact, which would hide the choices that later edits change.
    if (compiles && kind !== "prototype") continue;
    for (const [path, text] of before) {
      if (text === undefined) rmSync(path, { force: true });
      else writeFileSync(path, text);
    }
    compare(`undoing edit ${count} (${kind})`, before.keys());
  }
  return outcome;
}

function differingFiles(first: string, second: string): string[] {
  const names = new Set([first, second].flatMap((root) => filesBelow(root).map((path) => path.slice(root.length))));
  const read = (path: string): string | undefined => (existsSync(path) ? readFileSync(path, "latin1") : undefined);
  return [...names].filter((name) => read(first + name) !== read(second + name));
}
