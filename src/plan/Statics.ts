import type { ClassDefinition, Definition, FunctionDefinition, Program, Type, Unit } from "../semantics/model.js";
import { isNumeric, lineage } from "../semantics/types.js";
import type { Expression, Node, Variable } from "../syntax/tree.js";
import { flatten } from "../syntax/walk.js";
import { constructionOf } from "./activity.js";
import { components } from "./graph.js";
import { classesWithLateScripts } from "./lateScripts.js";
import { isList } from "./ListUses.js";
import { definitionOf, isLooseStatement, isOwnMember, roleOf } from "./syntaxQueries.js";
import { isPrimitive, staticMembers } from "./typeQueries.js";
import { walk } from "./walk.js";

/** Runtime classes whose instances depend on nothing but their arguments. */
const VALUE_PACKAGES = new Set(["flash.geom", "flash.filters"]);
const VALUE_TAGS = new Set(["Object", "Array", "Vector", "Dictionary", "ByteArray", "RegExp", "QName", "Namespace"]);
const TABLE_MEMBERS = /^(Array|Vector|String)\.(length|push|charAt|charCodeAt)$/;

/**
 * AS3 starts a class at its first use, and JavaScript when its module loads. A static whose value depends on nothing
 * else stays a plain field; a class with any other, or with loose statements, waits for its first use.
 */
export class Statics {
  private readonly cycleOf = new Map<Unit, Unit[]>();
  private readonly waiting = new Map<ClassDefinition, boolean>();
  private readonly lateScripts: ReadonlySet<ClassDefinition>;
  private readonly isInstrumented: boolean;

  constructor(program: Program, isInstrumented: boolean) {
    this.isInstrumented = isInstrumented;
    this.lateScripts = classesWithLateScripts(program);
    for (const cycle of components(program.units, (unit) => unit.dependencies)) {
      for (const unit of cycle) this.cycleOf.set(unit, cycle);
    }
  }

  /** Whether the script code of the class's file runs at the class's first use, and not as its module loads. */
  startsScript(definition: ClassDefinition): boolean {
    return this.lateScripts.has(definition);
  }

  waitsForFirstUse(definition: ClassDefinition): boolean {
    if (this.lateScripts.has(definition)) return true;
    if (!definition.node || definition.isInterface) return false;
    let waits = this.waiting.get(definition);
    if (waits === undefined) {
      this.waiting.set(definition, false);
      const fields = staticMembers(definition).flatMap((member) => (member.kind === "variable" ? member.nodes : []));
      waits =
        flatten(definition.node.body.statements).some(isLooseStatement) || !fields.every((each) => this.isPlain(each));
      this.waiting.set(definition, waits);
    }
    return waits;
  }

  /** Whether the static is given its value where it is declared, as its module loads. */
  isSetInPlace(field: Variable): boolean {
    if (!field.initializer || !this.waitsForFirstUse(field.definition.owner!)) return true;
    return field.initializer.constant !== undefined && this.isPlain(field);
  }

  /** Whether reading the constant as `user` loads is like reading it later. */
  isReadyAtLoad(constant: Definition, user: Unit): boolean {
    return this.isOutsideCycle(constant, user) && !(constant.owner && this.waitsForFirstUse(constant.owner));
  }

  private isPlain(field: Variable): boolean {
    if (!field.initializer) return true;
    let plain = true;
    walk(field.initializer, (node, parent) => {
      plain &&= this.isSafeAtLoad(node, parent, field);
      // A resolved static's object is only its class's name.
      return (
        plain && node.kind !== "FunctionExpression" && !(node.kind === "Member" && node.definition?.home !== "instance")
      );
    });
    return plain;
  }

  private isSafeAtLoad(node: Node, parent: Node | undefined, field: Variable): boolean {
    switch (node.kind) {
      case "Identifier":
      case "Member":
        return node.definition !== undefined && this.isReady(node.definition, field, roleOf(node, parent) === "call");
      case "New": {
        const made = definitionOf(node.callee);
        return made?.kind === "class" && this.makesValue(made);
      }
      case "Call": {
        const callee = definitionOf(node.callee);
        if (callee?.kind === "class") return isPrimitive(callee) || callee.tag === "Vector";
        // `isReady` looks into a method of the class's own.
        return isPureMath(callee) || (callee?.kind === "function" && callee.owner === field.definition.owner);
      }
      case "VectorLiteral":
        return this.isLoaded(node.type, field);
      case "TypeApplication":
        return this.isLoaded(node.definition as ClassDefinition, field);
      case "Index":
      case "Selector":
      case "Filter":
      case "Assignment":
      case "Update":
      case "This":
      case "XmlLiteral":
        return false;
      default:
        return true;
    }
  }

  private isReady(definition: Definition, field: Variable, isCalled: boolean): boolean {
    if (definition.missing) return false;
    if (definition.kind === "class") return this.isLoaded(definition, field);
    if (definition.runtime)
      return definition.kind === "function" || (definition.kind === "variable" && definition.isConst);
    const { owner } = definition;
    if (owner === field.definition.owner) {
      return definition.kind === "variable"
        ? definition.nodes[0].start < field.start
        : definition.kind === "function" && (!isCalled || this.onlyComputes(definition, field));
    }
    return (
      definition.kind === "variable" &&
      definition.constant !== undefined &&
      this.isReadyAtLoad(definition, field.definition.unit!)
    );
  }

  /** Whether a static method, such as one that fills a table, touches only its own variables, and reads only constants. */
  private onlyComputes({ node: method, signature }: FunctionDefinition, field: Variable): boolean {
    const isAllowed = (node: Node, parent: Node | undefined): boolean => {
      switch (node.kind) {
        case "Identifier":
        case "Member": {
          const { definition } = node;
          if (!definition || (node.kind === "Identifier" && node.dynamicScopes)) return false;
          if (definition.home === "local") return definition.kind === "variable";
          if (definition.home === "instance") return TABLE_MEMBERS.test(`${definition.owner?.tag}.${definition.name}`);
          const isFixed = definition.kind === "class" || isPureMath(definition) || node.constant !== undefined;
          return isFixed && roleOf(node, parent) !== "write" && this.isReady(definition, field, false);
        }
        case "Call":
          return definitionOf(node.callee)?.home === "instance" || this.isSafeAtLoad(node, parent, field);
        case "Index":
          return isList(node.object.type) && isNumeric(node.index.type);
        case "Variable":
          return this.isLoaded(node.definition.type, field);
        case "Assignment":
        case "Update":
          return true;
        case "FunctionExpression":
        case "FunctionDeclaration":
        case "Throw":
          return false;
        default:
          return this.isSafeAtLoad(node, parent, field);
      }
    };
    if (!method?.body || this.isInstrumented) return false;
    const { owner, type } = field.definition;
    let computes =
      signature.parameters.every(isPrimitive) &&
      [signature.result, type].every((each) => this.isLoaded(each, field)) &&
      !lineage(owner!).some((each) => this.waitsForFirstUse(each));
    walk(method.body, (node, parent) => (computes &&= isAllowed(node, parent)));
    return computes;
  }

  private isLoaded(type: Type, field: Variable): boolean {
    if (type.kind === "special") return true;
    if (type.element) return this.isLoaded(type.element, field);
    return type === field.definition.owner || (!type.missing && this.isOutsideCycle(type, field.definition.unit!));
  }

  private isOutsideCycle(used: Definition, user: Unit): boolean {
    return !used.unit || this.cycleOf.get(used.unit) !== this.cycleOf.get(user);
  }

  private makesValue(made: ClassDefinition): boolean {
    if (!made.unit) return VALUE_TAGS.has(made.tag) || VALUE_PACKAGES.has(made.packageName);
    return lineage(made).every(
      (each) => each.unit && !this.waitsForFirstUse(each) && constructionOf(each).every(onlyFillsFields),
    );
  }
}

function isPureMath(callee: Definition | undefined): boolean {
  return callee?.owner?.tag === "Math" && callee.name !== "random";
}

function onlyFillsFields(part: Node): boolean {
  let only = true;
  walk(part, (node) => {
    if (node.kind === "Identifier" || node.kind === "Member") {
      const { definition } = node;
      const isGlobalConstant = definition?.runtime !== undefined && node.constant !== undefined;
      only &&=
        definition?.kind === "variable" && (definition.home === "local" || isOwnMember(node) || isGlobalConstant);
    } else if (node.kind === "Call") {
      only &&= node.callee.kind === "Super";
    } else if (node.kind === "Assignment") {
      only &&= needsNoClass(node.value, node.target.type);
    }
    return (only &&= node.kind !== "New" && node.kind !== "Index" && node.kind !== "VectorLiteral");
  });
  return only;
}

/** A coercion to a class names that class, whose module may not have loaded. */
function needsNoClass(value: Expression, slot: Type): boolean {
  return value.type === slot || value.type.tag === "null" || slot.tag !== "other";
}
