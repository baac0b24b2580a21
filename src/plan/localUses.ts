import type { Definition } from "../semantics/model.js";
import type { FunctionNode, Node } from "../syntax/tree.js";
import { addTo } from "../util/maps.js";
import { roleOf } from "./syntaxQueries.js";
import { walk } from "./walk.js";

export interface Use {
  readonly at: number;
  readonly writes: boolean;
  /** The outermost nested function that it stands in. */
  readonly closure: FunctionNode | undefined;
}

const UNUSED: readonly Use[] = [];

/** Where a function's body names local variables and functions. */
export class LocalUses {
  usesThis = false;
  argumentsVariable: Definition | undefined;
  private readonly uses = new Map<Definition, Use[]>();

  constructor({ body }: FunctionNode) {
    if (body) this.note(body, undefined);
  }

  of(definition: Definition): readonly Use[] {
    return this.uses.get(definition) ?? UNUSED;
  }

  private note(root: Node, closure: FunctionNode | undefined): void {
    walk(root, (node, parent) => {
      const { kind } = node;
      if (kind === "Identifier") {
        const { definition } = node;
        if (definition?.home !== "local") return false;
        if (!closure && definition.kind === "variable" && definition.role === "arguments")
          this.argumentsVariable = definition;
        addTo(this.uses, definition, { at: node.start, writes: roleOf(node, parent) === "write", closure });
        return false;
      }
      if (closure) return true;
      if (kind === "This") this.usesThis = true;
      if (kind !== "FunctionExpression" && kind !== "FunctionDeclaration") return true;
      this.note(node, node);
      return false;
    });
  }
}
