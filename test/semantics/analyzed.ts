import { fileURLToPath } from "node:url";
import { extractApiTable } from "../../scripts/api-table/extractApiTable.js";
import { SourceText } from "../../src/util/SourceText.js";
import { analyze } from "../../src/semantics/analyze.js";
import { qualifiedName, typeName } from "../../src/semantics/types.js";
import { parse } from "../../src/syntax/parse.js";
import { forEachChild } from "../../src/syntax/walk.js";

const api = extractApiTable(fileURLToPath(new URL("../../runtime-shim", import.meta.url)));

/** Files by module path; the first is the entry. A string alone is a script. */
type Files = string | Record<string, string>;

export function parsed(path: string, text: string) {
  const source = new SourceText(path, text);
  return {
    source,
    modulePath: path,
    ...parse(source, { defines: new Map([["CONFIG::debug", "false"]]), readInclude: () => undefined }),
  };
}

export function nodesOf(root: any) {
  const nodes = [root];
  for (const node of nodes) forEachChild(node, (child) => nodes.push(child));
  return nodes;
}

export function analyzed(given: Files, { strict = true, load = parsed } = {}) {
  const files = typeof given === "string" ? { Main: given } : given;
  const entry = Object.keys(files)[0];
  const find = (packageName: string, name: string) => {
    const path = [...packageName.split("."), name].filter(Boolean).join("/");
    return Object.hasOwn(files, path) ? path : undefined;
  };
  const program = analyze({
    entries: [entry],
    strict,
    api,
    sources: { find, load: (path) => load(path, files[path]) },
  });
  const unit = program.units.find((each) => each.modulePath === entry)!;
  const diagnostics = program.units.flatMap((each) => each.diagnostics);

  /** The last expression of the entry with exactly this text. */
  const at = (text: string) => {
    const found = nodesOf(unit.tree).filter((node) => node.type && files[entry].slice(node.start, node.end) === text);
    if (found.length === 0) throw new Error(`No expression is spelt ${text}`);
    return found.sort((first, second) => second.start - first.start)[0];
  };
  return {
    program,
    unit,
    diagnostics,
    codes: diagnostics.map(({ code }) => code),
    at,
    typeOf: (text: string) => typeName(at(text).type),
    /** Such as "static game::Rock/GRAVITY". */
    meaningOf(text: string) {
      const { definition } = at(text);
      return definition && `${definition.home} ${qualifiedName(definition)}`;
    },
  };
}
