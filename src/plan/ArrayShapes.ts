import type { Definition, Program, Unit } from "../semantics/model.js";
import type { Expression } from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { isDenseArray, isMadeDense } from "./denseArrays.js";
import type { DynamicUse } from "./DynamicUse.js";
import { factsOf } from "./facts.js";
import type { Hierarchy } from "./Hierarchy.js";
import { isNull, type ListUse } from "./ListUses.js";
import { definitionOf } from "./syntaxQueries.js";
import { descendsFrom, isUntyped } from "./typeQueries.js";
import type { DynamicSite } from "./UnitFacts.js";

/** The runtime's packages that make only dense Arrays and store into none, but for what `MAKES_IRREGULAR` names. */
const REGULAR_PACKAGES = /^(|__AS3__\.vec|flash\.(display|errors|events|filters|geom|text|ui|utils))$/;
const MAKES_IRREGULAR = /^(exec|match|readObject|parse|constructor|getDefinition(ByName)?|Loader)$/;
const KEEP_HOLES_INSIDE = new Set("indexOf join lastIndexOf pop push shift unshift".split(" "));

/**
 * An Array gets holes or named properties only at a few kinds of places. Where each of those works on a variable that
 * keeps its Array to itself, every other Array of the program is dense.
 */
export class ArrayShapes {
  private readonly program: Program;
  private readonly hierarchy: Hierarchy;
  private readonly dynamic: DynamicUse;
  /** The variables that hold all such Arrays, or null if they may be anywhere. */
  private irregular: ReadonlySet<Definition | undefined> | null | undefined;

  private areUnnamed: boolean | undefined;

  /** A library gets Arrays from code that we don't see. */
  constructor(program: Program, hierarchy: Hierarchy, dynamic: DynamicUse, isLibrary: boolean) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.dynamic = dynamic;
    if (isLibrary) [this.irregular, this.areUnnamed] = [null, false];
  }

  /** Whether `for..of` gives what `for each` does, unless the value is null. */
  isDense(list: Expression, unit: Unit): boolean {
    if (this.dynamic.usesPrototypes) return false;
    if (isDenseArray(list, unit)) return true;
    if (list.type.tag !== "Array") return false;
    if (this.irregular === undefined) this.irregular = this.findIrregular();
    return this.irregular !== null && !this.irregular.has(definitionOf(list));
  }

  /** Whether an Array can get a named property only from a helper, if numbers count as indexes. It may have holes. */
  lackNames(): boolean {
    return (this.areUnnamed ??=
      !this.dynamic.usesPrototypes &&
      this.areAllInSight() &&
      !this.dynamic.anyUnit(({ dynamicSites }) => dynamicSites.some((site) => this.mayName(site))));
  }

  private mayName({ object, name, role, isUpdate }: DynamicSite): boolean {
    if (role !== "write" || name === "length") return false;
    if (!object || object.type.tag === "Array") return true;
    // A computed key of an untyped object goes through `setProperty`.
    return name !== undefined && !isUpdate && isUntyped(object.type) && !this.dynamic.isPlainObject(object);
  }

  private areAllInSight(): boolean {
    if (this.hierarchy.classes.some((each) => descendsFrom(each, "Array"))) return false;
    return !this.program.units.some((unit) => unit.foreign || this.takesUnknownArrays(unit));
  }

  private findIrregular(): Set<Definition> | null {
    if (!this.areAllInSight()) return null;
    const found = new Set<Definition>();
    for (const unit of this.program.units) {
      const { lists, dynamicSites, reshaped } = factsOf(unit);
      const stores = dynamicSites.filter(({ role }) => role === "write" || role === "delete");
      for (const object of [...stores.map((site) => site.object), ...reshaped]) {
        if (!object) return null;
        const { type } = object;
        if (type.tag !== "Array" && (!isUntyped(type) || this.dynamic.isPlainObject(object))) continue;
        const variable = definitionOf(object) ?? lists.holderOf(object);
        if (variable?.kind !== "variable" || variable.role !== "variable" || variable.type.tag !== "Array") return null;
        if (!lists.isAlways(variable, keepsToItself)) return null;
        found.add(variable);
      }
    }
    return found;
  }

  private takesUnknownArrays(unit: Unit): boolean {
    const { mentions, dynamicSites, classValues } = factsOf(unit);
    for (const { runtime, name, packageName } of mentions) {
      if (runtime && (!REGULAR_PACKAGES.test(packageName) || MAKES_IRREGULAR.test(name))) return true;
    }
    return (
      classValues.has(this.program.types.Array) ||
      dynamicSites.some(({ name, role }) => (name === undefined ? role === "call" : MAKES_IRREGULAR.test(name)))
    );
  }
}

function keepsToItself(use: ListUse): boolean {
  if (use.kind === "call") return KEEP_HOLES_INSIDE.has(use.name);
  if (use.kind !== "store") return use.kind !== "other";
  const value = withoutParentheses(use.value);
  return (
    isNull(value) ||
    isMadeDense(value) ||
    value.kind === "ArrayLiteral" ||
    (value.kind === "New" && definitionOf(value.callee) === value.type)
  );
}
