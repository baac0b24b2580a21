import type { ApiTable } from "../../semantics/apiTable.js";
import type { File } from "../../syntax/tree.js";
import { flatten } from "../../syntax/walk.js";
import { classIn, constructorIn, memberNamesOf } from "./additions.js";
import type { KnownClasses } from "./ArtSource.js";
import type { ProjectArt } from "./ProjectArt.js";
import { flashClassOf, namedChildrenOf } from "./symbols.js";

interface Outline {
  readonly base: string | undefined;
  readonly members: readonly string[];
  /** Of its constructor. */
  readonly required: number;
}

/** The little that generating a class has to know of the others, which comes before any analysis. */
export class ClassOutlines implements KnownClasses {
  private readonly art: ProjectArt;
  private readonly api: ApiTable;
  private readonly findSource: (dottedName: string) => (() => { source: { text: string }; tree: File }) | undefined;

  constructor(art: ProjectArt, api: ApiTable, findSource: ClassOutlines["findSource"]) {
    this.art = art;
    this.api = api;
    this.findSource = findSource;
  }

  has(name: string): boolean {
    return Object.hasOwn(this.api.definitions, name) || this.art.definitions.has(name) || !!this.findSource(name);
  }

  requiredArgumentsOf(name: string): number {
    return this.outlineOf(name)?.required ?? 0;
  }

  /** The names of the members that a class and its bases declare. */
  inheritedBy(name: string): Set<string> {
    const members = new Set<string>();
    const lineage = new Set([name]);
    for (const each of lineage) {
      const outline = this.outlineOf(each);
      for (const member of outline?.members ?? []) members.add(member);
      if (outline?.base) lineage.add(outline.base);
    }
    return members;
  }

  private outlineOf(name: string): Outline | undefined {
    const file = this.findSource(name)?.();
    if (file) return this.outlineOfFile(file.tree, file.source.text);
    const definition = this.art.definitions.get(name);
    if (definition) {
      const { source, id = -1, base, fields = namedChildrenOf(source.art, id), bytecode } = definition;
      const members = fields.map((field) => field.name);
      return {
        base: base ?? flashClassOf(source.art.characters[id]),
        members,
        required: bytecode?.requiredArguments ?? 0,
      };
    }
    const provided = Object.hasOwn(this.api.definitions, name) ? this.api.definitions[name] : undefined;
    if (!provided || !("members" in provided)) return undefined;
    const members = provided.members.filter((member) => !member.static).map((member) => member.name);
    return { base: provided.base, members, required: provided.construct?.required ?? 0 };
  }

  private outlineOfFile(tree: File, text: string): Outline | undefined {
    const found = classIn(tree);
    if (!found) return undefined;
    const { block, node } = found;
    const written = node.base && text.slice(node.base.start, node.base.end).replace(/\s/g, "");
    const packages = flatten(block.body.statements).flatMap((statement) =>
      statement.kind === "Import" && (statement.name === "*" || statement.name === written)
        ? statement.packageName
        : [],
    );
    const candidates = [...packages, block.name, ""].map((prefix) => (prefix ? `${prefix}.${written}` : `${written}`));
    const construct = constructorIn(node);
    return {
      base: written && candidates.find((candidate) => this.has(candidate)),
      members: memberNamesOf(node),
      required: construct?.parameters.filter((each) => !each.initializer && !each.isRest).length ?? 0,
    };
  }
}
