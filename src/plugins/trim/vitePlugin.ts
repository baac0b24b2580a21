/** Trims the production build of a migrated project, which has this folder in tools/. */
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import ts from "typescript";
import type { Plugin } from "vite";
import { keptClasses, useOfClass } from "./keptClasses.js";
import type { Runtime } from "./Modules.js";
import { isType } from "./outline.js";
import { dataBelow, filesBelow, textOf } from "./texts.js";
import { Trimmer } from "./Trimmer.js";

const SCRIPT = /\.([cm]?[jt]sx?|html|vue|svelte)$/;
/** What lies in the project's folder, and is no part of the page. */
const NOT_IN_PAGE =
  /^(\..*|node_modules|dist|public|runtime|tools|vite\.config\.ts|migration-report\.html|[^.]*\.json)$/;
const MAP_COMMENT = /^\/\/# sourceMappingURL=/m;
/** An npm package, or the browser's own API. */
const OUTSIDE_CODE = /\b(from|import)\s*\(?["'][^#.]|\bglobalThis\b/;
const RUNTIME_BY_PATH = /["'][./]+\/runtime\//;

export function trim(): Plugin {
  let root: string;
  let trimmer: Trimmer<string> | undefined;
  return {
    name: "trim",
    enforce: "pre",
    apply: "build",
    configResolved(config) {
      root = realpathSync(config.root);
      trimmer = config.build.watch ? undefined : trimmerFor(root);
    },
    transform(code, id) {
      if (!SCRIPT.test(id) || id.endsWith(".html") || !existsSync(id)) return undefined;
      const path = realpathSync(id);
      const runtimeCode = trimmer?.runtimeCode(path);
      if (runtimeCode !== undefined) return { code: runtimeCode, map: null, moduleSideEffects: false };
      if (!path.startsWith(join(root, "src", sep))) return undefined;
      return { code: `${trimmer?.compiledCode(path) ?? code}\n${keptClasses(code)}${classNames(code)}`, map: null };
    },
  };
}

/** A minifier renames classes. One that is declared to the runtime has told it its name. */
function classNames(code: string): string {
  const { statements } = ts.createSourceFile("module.ts", code, ts.ScriptTarget.Latest, true);
  const classes = statements.filter(ts.isClassDeclaration).filter((each) => each.name && !isType(each));
  const undeclared = classes.filter((each) => !/\bdeclareClass\(\s*this\b/.test(each.getText()));
  return undeclared.map(({ name }) => useOfClass(name!.text, name!.text)).join("");
}

function trimmerFor(root: string): Trimmer<string> | undefined {
  const compiled = new Map<string, string>();
  const texts = dataBelow(join(root, "public"));
  let isOpen = false;
  const paths = readdirSync(root, { withFileTypes: true })
    .filter(({ name }) => !NOT_IN_PAGE.test(name))
    .flatMap((entry) => (entry.isDirectory() ? filesBelow(join(root, entry.name)) : join(root, entry.name)))
    .filter((path) => !/\.(map|md|as)$/.test(path) && path !== join(root, "app/headless.ts"));
  for (const path of paths) {
    const text = textOf(readFileSync(path));
    // Only the "#" imports are followed.
    if (SCRIPT.test(path) && RUNTIME_BY_PATH.test(text)) return undefined;
    isOpen ||= SCRIPT.test(path) && OUTSIDE_CODE.test(text);
    if (isAsCompiled(path, text)) compiled.set(path, text);
    else texts.push(text);
  }
  return new Trimmer(runtimeOf(root), { compiled, texts, isOpen });
}

/** A module keeps its map to the AS3 until it is edited by hand. */
function isAsCompiled(path: string, text: string): boolean {
  if (!path.endsWith(".ts") || !MAP_COMMENT.test(text) || !existsSync(`${path}.map`)) return false;
  const { sources }: { sources: string[] } = JSON.parse(readFileSync(`${path}.map`, "utf8"));
  return !sources.some((source) => SCRIPT.test(source));
}

function runtimeOf(root: string): Runtime {
  const imports: Record<string, string> = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).imports;
  const moduleOf = (specifier: string): string | undefined => {
    const [first, ...rest] = specifier.split("/");
    const target = specifier.startsWith("#") ? (imports[specifier] ?? imports[`${first}/*`]) : undefined;
    return /^\.\/runtime\/(.*)\.ts$/.exec(target ?? "")?.[1].replace("*", rest.join("/"));
  };
  return { folder: join(root, "runtime"), extension: ".ts", helpers: "#runtime", moduleOf };
}
