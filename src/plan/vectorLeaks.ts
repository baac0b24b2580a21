/** Finds the Vector types of which one file needs more than an Array gives, or lets a value out of that type. */
import type { ClassDefinition, Definition, FunctionDefinition, Type, Unit } from "../semantics/model.js";
import { ANY, isNumeric } from "../semantics/types.js";
import type * as tree from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { factsOf } from "./facts.js";
import { isNull } from "./ListUses.js";
import { definitionOf, isFunction, roleOf } from "./syntaxQueries.js";
import { isUntyped, yieldedType } from "./typeQueries.js";
import { arrayCallsAlike, takesCallback } from "./vectorCalls.js";
import { walk } from "./walk.js";

const leaksByTree = new WeakMap<tree.Node, ReadonlySet<Type>>();

export function vectorLeaksOf(unit: Unit): ReadonlySet<Type> {
  let leaks = leaksByTree.get(unit.tree);
  if (!leaks) leaksByTree.set(unit.tree, (leaks = new Survey(unit).leaks));
  return leaks;
}

/** A parent approves each child that it uses as it would an Array. Any other Vector leaks. */
class Survey {
  readonly leaks = new Set<Type>();
  private readonly unit: Unit;
  private readonly approved = new Set<tree.Node>();

  constructor(unit: Unit) {
    this.unit = unit;
    this.visit(unit.tree, ANY);
  }

  private visit(root: tree.Node, result: Type): void {
    walk(root, (node, parent) => {
      if (isFunction(node) && node !== root) return this.visitFunction(node);
      if ("type" in node && node.type?.tag === "Vector" && !(this.approved.has(node) && isMadeAlike(node)))
        this.leak(node.type);
      this.note(node, parent, result);
      return true;
    });
  }

  private visitFunction(node: tree.FunctionNode): false {
    const { signature, mayUseArguments } = node.definition;
    if (mayUseArguments) for (const { definition } of node.parameters) this.leak(definition.type);
    if (node.kind === "FunctionExpression") this.leak(signature.result);
    this.visit(node, signature.result);
    return false;
  }

  private note(node: tree.Node, parent: tree.Node | undefined, result: Type): void {
    switch (node.kind) {
      case "Identifier":
      case "Member":
      case "Selector":
        return this.noteName(node, parent);
      case "Index":
        return this.noteIndex(node, parent);
      case "Call":
      case "New":
        return this.noteCall(node, parent);
      case "TypeApplication":
        return this.noteClassValue(node);
      case "VectorLiteral":
        return this.fill(node.items, node.element.type);
      case "Variable":
        return this.store(node.initializer, node.definition.type);
      case "Return":
        return this.store(node.value, result);
      case "Assignment":
        if ((node.operator ?? "-") === "-") this.approveResize(node.target);
        if ((node.operator ?? "||") === "||") this.approve(node.target);
        return this.store(node.value, node.target.type);
      case "Update":
        return node.operator === "--" ? this.approveResize(node.operand) : undefined;
      case "ExpressionStatement":
        return this.approve(node.expression);
      case "Unary":
        return node.operator === "!" ? this.approveTest(node.operand) : undefined;
      case "Conditional":
        this.store(node.whenTrue, node.type);
        this.store(node.whenFalse, node.type);
        return this.approveTest(node.test);
      case "If":
      case "While":
      case "DoWhile":
      case "For":
        return node.test && this.approveTest(node.test);
      case "ForIn":
        return node.each ? this.noteForEach(node) : undefined;
      case "Binary":
        return this.noteBinary(node);
    }
  }

  private noteName(node: tree.Identifier | tree.Member | tree.Selector, parent: tree.Node | undefined): void {
    const { definition } = node;
    const role = roleOf(node, parent);
    if (definition && (node.dynamicScopes || (definition.kind === "function" && role !== "call")))
      this.leak(yieldedType(definition));
    if (node.kind === "Member" && (this.approved.has(node) || (isLength(node) && role === "read"))) {
      // An approved member may be a Vector that another Vector has, which no Array has.
      if (node.type.tag !== "Vector") this.approve(node.object);
    }
  }

  /** What is made from a class that isn't known here has no type. */
  private noteClassValue(node: tree.TypeApplication): void {
    const named = node.definition ?? definitionOf(node.base);
    if (named?.kind === "class" && (node.elementValue || !this.approved.has(node))) this.leak(named);
  }

  private noteIndex(node: tree.Index, parent: tree.Node | undefined): void {
    const { element } = node.object.type as ClassDefinition;
    if (!element || roleOf(node, parent) === "delete" || this.isChecked(node)) return;
    if (!isNumeric(node.index.type)) this.leak(element);
    if (isNumeric(node.index.type) || isUntyped(node.index.type)) this.approve(node.object);
  }

  private noteCall(node: tree.Call | tree.New, parent: tree.Node | undefined): void {
    const callee = withoutParentheses(node.callee);
    if (callee.kind === "TypeApplication") {
      this.approved.add(callee);
      const [items] = node.args;
      if (node.kind === "Call" && items?.kind === "ArrayLiteral") this.fill(items, callee.element.type);
    } else if (callee.kind === "Member" && callee.object.type.tag === "Vector") {
      if (node.kind === "Call") this.noteMethodCall(node, callee, parent);
    } else if (callee.kind !== "Identifier" || !callee.dynamicScopes) {
      const parameters = ownFunctionOf(node)?.signature.parameters ?? [];
      node.args.forEach((argument, index) => this.store(argument, parameters[index]));
    }
  }

  private noteMethodCall(node: tree.Call, callee: tree.Member, parent: tree.Node | undefined): void {
    const vector = callee.object.type as ClassDefinition;
    const name = callee.name.text;
    if (!vector.element || this.isChecked(node) || !arrayCallsAlike(name, node.args, vector, parent)) return;
    this.approved.add(callee);
    if (takesCallback(name)) this.leak(vector.element);
    else for (const argument of node.args) this.store(argument, name === "concat" ? vector : vector.element);
  }

  private noteForEach({ target, collection }: tree.ForIn): void {
    const { element } = collection.type as ClassDefinition;
    const slot = target.kind === "VariableDeclaration" ? target.variables[0].definition.type : target.type;
    if (target.kind !== "VariableDeclaration") this.approve(target);
    if (element && element !== slot) this.leak(element);
    this.approve(collection);
  }

  private noteBinary({ operator, left, right, type }: tree.Binary): void {
    if (operator === "&&" || operator === "||") {
      // All that `&&` can give of its left operand is null.
      this.store(left, operator === "&&" ? left.type : type);
      this.store(right, type);
    } else if (/^[=!]=/.test(operator) && (left.type === right.type || isNull(left) || isNull(right))) {
      this.approve(left);
      this.approve(right);
    }
  }

  private approveResize(target: tree.Expression): void {
    if (isLength(target) && !this.isChecked(target)) this.approved.add(withoutParentheses(target));
  }

  private approveTest(test: tree.Expression): void {
    walk(test, (node) => {
      this.approve(node as tree.Expression);
      return node.kind === "Binary" && (node.operator === "&&" || node.operator === "||");
    });
  }

  private fill(items: tree.ArrayLiteral, element: Type): void {
    for (const item of items.elements) this.store(item, element);
  }

  private store(value: tree.Expression | undefined, slot: Type | undefined): void {
    if (value && value.type === slot) this.approve(value);
  }

  private approve(expression: tree.Expression): void {
    if (expression.type?.tag === "Vector") this.approved.add(withoutParentheses(expression));
  }

  /** Inside a `try`, a Vector keeps its bounds and its fixed length. */
  private isChecked(node: tree.Node): boolean {
    return factsOf(this.unit).isInGuardedBlock(node);
  }

  private leak(type: Type): void {
    if (type.tag === "Vector") this.leaks.add(type);
  }
}

function isLength(expression: tree.Expression): boolean {
  const node = withoutParentheses(expression);
  return node.kind === "Member" && node.name.text === "length" && node.object.type?.tag === "Vector";
}

/** The function of the program's own that a call runs, or that one which overrides it has the signature of. */
function ownFunctionOf({ kind, callee }: tree.Call | tree.New): FunctionDefinition | undefined {
  const named = callee.kind === "Super" ? (callee.type as Definition) : definitionOf(callee);
  const constructs = kind === "New" || callee.kind === "Super";
  const called = constructs ? named?.kind === "class" && named.construct : named;
  return called && called.kind === "function" && called.unit ? called : undefined;
}

/** Whether the compiler writes the code that the value comes from. */
function isMadeAlike(node: tree.Expression | tree.TypeNode): boolean {
  switch (node.kind) {
    case "Identifier":
    case "Member":
    case "Selector":
      return node.definition?.unit !== undefined;
    case "New":
      return node.args.length < 2 || (node.args.length === 2 && node.args[1].constant !== undefined);
    case "VectorLiteral":
      return isWhole(node.items);
    case "Call": {
      const callee = definitionOf(node.callee);
      if (callee?.kind === "class") return node.args.length === 1 && isWhole(node.args[0]);
      return callee?.unit !== undefined || callee?.owner?.tag === "Vector";
    }
    case "Binary":
      return node.operator !== "as";
    default:
      return node.kind === "Index" || node.kind === "Assignment" || node.kind === "Conditional";
  }
}

function isWhole(items: tree.Expression): boolean {
  return items.kind === "ArrayLiteral" && !items.elements.includes(undefined);
}
