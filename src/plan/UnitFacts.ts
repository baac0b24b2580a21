import type { ClassDefinition, Definition, FunctionDefinition } from "../semantics/model.js";
import { Regions } from "../syntax/spans.js";
import type { Binary, Block, Call, Expression, New, Node, Span } from "../syntax/tree.js";
import { ListUses } from "./ListUses.js";
import { LookUps } from "./LookUps.js";
import type { Role } from "./syntaxQueries.js";

/** A property that is looked up at run time. */
export interface DynamicSite {
  readonly object: Expression | undefined;
  /** Absent when the key is computed. */
  readonly name: string | undefined;
  readonly role: Role | "test";
  readonly call: Call | undefined;
  /** A write that calculates with the old value, as `++` does, and so expects the property to be there. */
  readonly isUpdate: boolean;
}

/** What the whole-program choices need to know of one file. `facts.ts` gathers it. */
export class UnitFacts {
  /** Blocks whose errors a catch clause sees. */
  readonly guardedBlocks: Block[] = [];
  readonly dynamicSites: DynamicSite[] = [];
  readonly lookUps = new LookUps();
  readonly lists = new ListUses(this.lookUps);
  /**
   * Arrays that are made with holes, and what may be an Array and is stored into by number or given a length.
   * Undefined stands for the object of a `with`.
   */
  readonly reshaped: (Expression | undefined)[] = [];
  /** Functions that become values, or are called with the wrong number of arguments. */
  readonly escapingFunctions = new Set<FunctionDefinition>();
  readonly classValues = new Set<ClassDefinition>();
  /** The runtime's definitions that the file names, and the classes of its expressions. */
  readonly mentions = new Set<Definition>();
  /** Variables that are given something other than an object literal, null or the value of an untyped variable. */
  readonly mixedVariables = new Set<Definition>();
  /** For each untyped variable, those that are given its value. */
  readonly copies = new Map<Definition, Definition[]>();
  /** Private methods whose untyped parameters' arguments count among those stores. */
  readonly calledPrivately = new Set<FunctionDefinition>();
  /** Variables that may stand at the top of the uint range. */
  readonly wrappingVariables = new Set<Definition>();
  /** String variables that are given something other than a literal, or more text at their end. */
  readonly nullableStrings = new Set<Definition>();
  readonly assignedVariables = new Set<Definition>();
  /** Variables on whose value a property is looked up at run time. */
  readonly probedVariables = new Set<Definition>();
  readonly loops: Node[] = [];
  /** Names of constants that are operands of a binary operator, with that operation. */
  readonly constantOperands: [Definition, Binary][] = [];
  readonly localNames = new Set<string>();
  hasScript = false;
  usesPrototypes = false;
  /** `new` of something other than a class by its name. */
  readonly valueConstructions: New[] = [];
  computesNamespaces = false;
  computesPackages = false;
  /** Dotted names of Flash's classes that stand in imports and strings, and may be looked up at run time. */
  readonly spelledNames = new Set<string>();
  /** The literals that it hands to `getDefinitionByName`, dotted. */
  readonly soughtNames = new Set<string>();
  private guardedRegions: Regions<Block> | undefined;
  private loopRegions: Regions<Node> | undefined;

  isInGuardedBlock(node: Span): boolean {
    return (this.guardedRegions ??= new Regions(this.guardedBlocks)).around(node) !== undefined;
  }

  isInLoop(node: Span): boolean {
    return (this.loopRegions ??= new Regions(this.loops)).around(node) !== undefined;
  }
}
