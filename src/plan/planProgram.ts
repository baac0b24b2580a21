import { ArtLinks } from "../assets/art/ArtLinks.js";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import type { Program, Unit } from "../semantics/model.js";
import { ArrayShapes } from "./ArrayShapes.js";
import { Constructors } from "./Constructors.js";
import { Declarations } from "./Declarations.js";
import { DynamicUse } from "./DynamicUse.js";
import { Entrances } from "./Entrances.js";
import { factsOf } from "./facts.js";
import { Hierarchy } from "./Hierarchy.js";
import { MemberKeys } from "./MemberKeys.js";
import { Statics } from "./Statics.js";
import type { UnitFacts } from "./UnitFacts.js";
import { VectorShapes } from "./VectorShapes.js";

export interface PlanOptions {
  /** False drops what a correct program never meets: see `--no-checks`. */
  readonly checks: boolean;
  readonly art?: ArtLinks;
  /** The build puts calls of hooks or handlers into methods. */
  readonly isInstrumented?: boolean;
  /** Code that the compiler doesn't see may use its classes. */
  readonly isLibrary?: boolean;
}

/** The whole-program choices between plain and exact code. */
export interface Plan extends PlanOptions {
  readonly program: Program;
  readonly art: ArtLinks;
  readonly hierarchy: Hierarchy;
  readonly keys: MemberKeys;
  readonly dynamic: DynamicUse;
  readonly arrays: ArrayShapes;
  readonly vectors: VectorShapes;
  readonly entrances: Entrances;
  readonly constructors: Constructors;
  readonly statics: Statics;
  readonly declarations: Declarations;
  readonly diagnostics: Diagnostic[];
  /** A module learns about another file's code only through the plan, which is how a rebuild knows what to redo. */
  factsOf(unit: Unit): UnitFacts;
}

export function planProgram(program: Program, options: PlanOptions): Plan {
  const { art = new ArtLinks(), checks, isLibrary = false, isInstrumented = false } = options;
  const hierarchy = new Hierarchy(program);
  const keys = new MemberKeys(hierarchy);
  const dynamic = new DynamicUse(program, hierarchy, (member) => keys.isRenamed(member));
  const constructors = new Constructors(hierarchy, art);
  return {
    ...options,
    program,
    art,
    hierarchy,
    keys,
    dynamic,
    arrays: new ArrayShapes(program, hierarchy, dynamic, isLibrary),
    vectors: new VectorShapes(program, hierarchy, dynamic, checks, isLibrary || isInstrumented),
    entrances: new Entrances(program, hierarchy, dynamic, checks),
    constructors,
    statics: new Statics(program, isInstrumented),
    declarations: new Declarations(hierarchy, dynamic, keys),
    diagnostics: [...keys.diagnostics, ...constructors.diagnostics],
    factsOf,
  };
}
