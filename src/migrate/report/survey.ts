/** Finds what a program uses of the Flash API, and the places where it can meet a known difference. */
import { definitionOf } from "../../plan/syntaxQueries.js";
import type { SourceLocation } from "../../util/SourceText.js";
import { apiTable } from "../../semantics/api/apiFile.js";
import type { Definition, Program, Unit } from "../../semantics/model.js";
import { dottedName } from "../../semantics/types.js";
import type { Node } from "../../syntax/tree.js";
import { forEachChild } from "../../syntax/walk.js";
import { addTo } from "../../util/maps.js";
import { DIFFERENCES, type Difference } from "./differences.js";

export interface Survey {
  readonly differences: ReadonlyMap<Difference, SourceLocation[]>;
  /** It makes a URLRequest, and so may load files that lay beside its SWF. */
  readonly loadsByUrl: boolean;
  /** Its strings that look like the relative address of a file. */
  readonly fileNames: readonly { readonly text: string; readonly location: SourceLocation }[];
}

const FILE_NAME = /^[^:*?\n]*[\p{L}\d]\.(xml|json|txt|csv|css|png|jpe?g|gif|mp3|swf|zip|bin|dat|fnt|tmx)$/iu;

export function surveyProgram({ units }: Program): Survey {
  const known = [...DIFFERENCES, ...shortfalls()];
  const byApi = new Map<string, Difference[]>();
  for (const each of known) for (const name of each.apis ?? []) addTo(byApi, name, each);
  const bySyntax = known.filter(({ apis }) => !apis);

  const differences = new Map<Difference, SourceLocation[]>(known.map((each) => [each, []]));
  const fileNames: Survey["fileNames"][number][] = [];
  let loadsByUrl = false;
  for (const unit of units.filter(({ foreign }) => !foreign)) {
    for (const node of nodesOf(unit)) {
      if (node.kind === "StringLiteral" && FILE_NAME.test(node.value))
        fileNames.push({ text: node.value, location: unit.source.locate(node.start) });
      const name = apiNameAt(node);
      loadsByUrl ||= name === "flash.net.URLRequest";
      for (const each of [...bySyntax, ...((name && byApi.get(name)) || [])]) {
        if (each.when?.(node) ?? true) differences.get(each)!.push(unit.source.locate(node.start));
      }
    }
  }
  return { differences: new Map([...differences].filter(([, places]) => places.length > 0)), loadsByUrl, fileNames };
}

/** The members that the runtime's own source marks as falling short, less those that have advice of their own. */
function shortfalls(): Difference[] {
  const described = new Set(DIFFERENCES.flatMap(({ apis }) => apis ?? []));
  const advice = "Check that the program doesn't depend on it, or complete that part of runtime/.";
  return Object.entries(apiTable().definitions).flatMap(([name, definition]) => {
    const notes = "members" in definition ? (definition.partial ?? {}) : { "": definition.shortfall };
    return Object.entries(notes).flatMap(([members, text]) => {
      const all = members ? members.split(", ").map((member) => `${name}.${member}`) : [name];
      const apis = all.filter((api) => !described.has(api));
      return text && apis.length > 0 ? [{ apis, text: `${apis.join(", ")}: ${text}.`, advice }] : [];
    });
  });
}

function* nodesOf({ tree }: Unit): Generator<Node> {
  const waiting: Node[] = [tree];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    forEachChild(node, (child) => waiting.push(child));
  }
}

/** A call counts as a use of its callee, so that a difference can look at the arguments. */
function apiNameAt(node: Node): string | undefined {
  if (node.kind === "ClassDeclaration") return apiName(node.definition.base);
  if (node.kind === "Call" || node.kind === "New") return apiName(definitionOf(node.callee));
  return node.kind === "Identifier" || node.kind === "Member" ? apiName(node.definition) : undefined;
}

function apiName(definition: Definition | undefined): string | undefined {
  if (!definition || definition.unit || definition.missing || definition.home === "local") return undefined;
  const { owner, packageName, name } = definition;
  return owner ? `${dottedName(packageName, owner.name)}.${name}` : dottedName(packageName, name);
}
