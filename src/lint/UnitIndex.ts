import type { Definition, Unit } from "../semantics/model.js";
import type * as tree from "../syntax/tree.js";
import { forEachChild } from "../syntax/walk.js";
import { addTo } from "../util/maps.js";

type Kind = tree.Node["kind"];
type NodeOf<K extends Kind> = Extract<tree.Node, { kind: K }>;

/** A file's nodes by kind, gathered once for all the lints. */
export class UnitIndex {
  readonly unit: Unit;
  private readonly byKind = new Map<Kind, tree.Node[]>();
  private readonly parents = new Map<tree.Node, tree.Node>();
  private words: Set<string> | undefined;
  private used: Set<Definition> | undefined;

  constructor(unit: Unit) {
    this.unit = unit;
    const pending: tree.Node[] = [unit.tree];
    for (const node of pending) {
      addTo(this.byKind, node.kind, node);
      const add = (child: tree.Node | undefined): void => {
        if (!child) return;
        this.parents.set(child, node);
        pending.push(child);
      };
      forEachChild(node, add);
      otherChildren(node).forEach(add);
    }
  }

  all<K extends Kind>(...kinds: K[]): NodeOf<K>[] {
    return kinds.flatMap((kind) => (this.byKind.get(kind) ?? []) as NodeOf<K>[]);
  }

  parentOf(node: tree.Node): tree.Node | undefined {
    return this.parents.get(node);
  }

  /** The expressions whose truth decides a branch or a loop. */
  conditions(): tree.Expression[] {
    return this.all("If", "While", "DoWhile", "For", "Conditional").flatMap((node) => node.test ?? []);
  }

  /** The words of the code that `CONFIG::` constants turn off, where a name may be used under other defines. */
  get omittedWords(): ReadonlySet<string> {
    const { source, tree } = this.unit;
    return (this.words ??= new Set(
      [...this.all("Omitted"), ...tree.erased].flatMap(
        ({ start, end }) => source.text.slice(start, end).match(/[\p{ID_Continue}$]+/gu) ?? [],
      ),
    ));
  }

  /** Every definition that the file names, in an expression or as a type. */
  get usedDefinitions(): ReadonlySet<Definition> {
    return (this.used ??= new Set([
      ...this.all("Identifier", "Member", "Selector").flatMap((node) => node.definition ?? []),
      ...this.all("NamedType").flatMap(({ type }) => (type.kind === "class" ? type : [])),
    ]));
  }
}

/** The types and namespace attributes, which `forEachChild` leaves out. */
function otherChildren(node: tree.Node): (tree.Node | undefined)[] {
  switch (node.kind) {
    case "Variable":
      return [node.annotation];
    case "FunctionExpression":
      return [node.returnType];
    case "FunctionDeclaration":
      return [node.namespace, node.returnType];
    case "ClassDeclaration":
      return [node.namespace, node.base, ...node.interfaces];
    case "VariableDeclaration":
    case "NamespaceDeclaration":
      return [node.namespace];
    case "TypeApplication":
      return [node.elementValue ?? node.element];
    case "VectorType":
    case "VectorLiteral":
      return [node.element];
    default:
      return [];
  }
}
