import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { packageRoot } from "../../util/packageFiles.js";
import { importableModules, runtimeModuleFile } from "../../compiler/runtimeModules.js";
import { diskHost } from "../../project/FileHost.js";
import { Folders } from "../../project/Folders.js";
import { portableRelative } from "../../util/paths.js";

const RUNTIME_SOURCE = join(packageRoot, "runtime-shim");
const IMPORT = /^(?:import|export)\s(?:[^;"]*?\sfrom\s)?"([^"]+)";|\bimport\("([^"]+)"\)/gm;
const NAMED_IMPORT = /^(?:import|export) (?:type )?\{([^}]*)\} from "#([^"]+)";/gm;
const RE_EXPORT = /^export (?:type )?(?:\*|\{([^}]*)\}) from "([^"]+)";\n/gm;

/** Gathers the part of the runtime's source that a project imports. Files are named without their extension. */
export class RuntimeCopy {
  /** The names that the project takes from each module, such as "runtime" or "flash/display/Sprite". */
  private readonly used = new Map<string, Set<string>>();

  get modules(): string[] {
    return [...this.used.keys()].sort();
  }

  /** How the project's code names a module of the runtime. package.json's "imports" says where that is. */
  specifier(module: string): string {
    if (!this.used.has(module)) this.used.set(module, new Set());
    return `#${module}`;
  }

  noteImportsOf(code: string): void {
    for (const [, list, module] of code.matchAll(NAMED_IMPORT)) {
      for (const name of namesIn(list)) this.used.get(module)?.add(name);
    }
  }

  /** The texts by path, and the npm packages that they import. */
  collect(whole: boolean): { files: Map<string, string>; packages: Set<string> } {
    const files = new Map<string, string>();
    const packages = new Set<string>();
    const add = (file: string, names?: ReadonlySet<string>): void => {
      const text = names ? onlyExporting(names, file) : textOf(file);
      if (files.has(`${file}.ts`) && (names || files.get(`${file}.ts`) === text)) return;
      files.set(`${file}.ts`, text);
      for (const [, statement, call] of text.matchAll(IMPORT)) {
        const specifier = statement ?? call;
        if (specifier.startsWith(".")) add(resolved(file, specifier), isIndex(file) ? names : undefined);
        else if (!specifier.startsWith("node:")) packages.add(specifier);
      }
    };
    for (const [module, names] of this.used) add(runtimeModuleFile(module), whole ? undefined : names);
    if (whole) for (const file of allFiles()) add(file);
    return { files, packages };
  }
}

/** Everything that a project's code may import. */
export function allRuntimeModules(): string[] {
  return importableModules(allFiles());
}

function allFiles(): string[] {
  const paths = new Folders(diskHost).filesBelow(RUNTIME_SOURCE, /\.ts$/);
  return paths.map((path) => portableRelative(RUNTIME_SOURCE, path).slice(0, -".ts".length));
}

const texts = new Map<string, string>();

function textOf(file: string): string {
  if (!texts.has(file))
    texts.set(file, readFileSync(join(RUNTIME_SOURCE, `${file}.ts`), "utf8").replaceAll("\r\n", "\n"));
  return texts.get(file)!;
}

function isIndex(file: string): boolean {
  return file.endsWith("/index");
}

function resolved(from: string, specifier: string): string {
  return posix.join(posix.dirname(from), specifier).replace(/\.js$/, "");
}

function namesIn(list: string): string[] {
  return list.split(",").flatMap((item) => /^\s*(?:type )?([\w$]+)/.exec(item)?.[1] ?? []);
}

/** An index without the lines that export none of `names`. Any other file stays whole. */
function onlyExporting(names: ReadonlySet<string>, file: string): string {
  if (!isIndex(file)) return textOf(file);
  const kept = textOf(file).replace(RE_EXPORT, (line, list: string | undefined, specifier: string) => {
    const exported = list === undefined ? exportsOf(resolved(file, specifier)) : exportedNames(list);
    return exported.some((name) => names.has(name)) ? line : "";
  });
  return /^export /m.test(kept) ? kept.replace(/\n{3,}/g, "\n\n").trim() + "\n" : "export {};\n";
}

function exportedNames(list: string): string[] {
  return namesIn(list.replace(/[\w$]+ as /g, ""));
}

function exportsOf(file: string): string[] {
  const text = textOf(file);
  const own = [...text.matchAll(/^export (?:const|let|function\*?|class|type|interface) ([\w$]+)/gm)];
  const others = [...text.matchAll(RE_EXPORT)].flatMap(([, list, specifier]) =>
    list === undefined ? exportsOf(resolved(file, specifier)) : exportedNames(list),
  );
  return [...own.map(([, name]) => name), ...others];
}
