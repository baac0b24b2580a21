import type { ClassDefinition, Definition, Unit } from "../../semantics/model.js";
import { lineage } from "../../semantics/types.js";
import type { ArtModule } from "./ArtModule.js";
import { descendantsOf, placesOf, runsNestedFrame } from "./symbols.js";

/** A class of the program that shows or holds a symbol. */
export interface Link {
  readonly type: ClassDefinition;
  readonly module: ArtModule;
  /** Its key in the art's links. */
  readonly name: string;
  /** The files of the classes that its symbol places, which must be loaded with it. */
  readonly companions: readonly Unit[];
}

/** What the plan and the emitter need to know of the program's art. */
export class ArtLinks {
  private readonly links = new Map<ClassDefinition, Link>();
  private readonly childFields = new Set<Definition>();
  private readonly spriteBases = new Set<ClassDefinition>();
  private readonly busy = new Set<ClassDefinition>();

  /** `hasOwnCode` says whether a linked class has a constructor that someone wrote. */
  add(link: Link, hasOwnCode: (name: string) => boolean): void {
    const { type, module, name } = link;
    const { art } = module;
    const id = art.links[name];
    module.used.add(name);
    this.links.set(type, link);
    const bases = lineage(type);
    if (bases.some(({ runtime, name: base }) => runtime && base === "Sprite"))
      for (const base of bases) this.spriteBases.add(base);
    for (const place of placesOf(art.characters[id])) {
      const members = bases.flatMap((base) => base.instanceMembers.get(place.name ?? "") ?? []);
      for (const member of members)
        if (member.kind === "variable" && member.access === "public") this.childFields.add(member);
    }
    const inside = descendantsOf(art, id, true);
    const runsCode = Object.entries(art.links).some(([other, linked]) => inside.has(linked) && hasOwnCode(other));
    if (runsCode || runsNestedFrame(art, id)) this.busy.add(type);
  }

  /** The generated module, its export and the symbol's name there; or nothing for a class without a symbol. */
  symbolOf(type: ClassDefinition): readonly [modulePath: string, exportName: string, name: string] | undefined {
    const link = this.links.get(type);
    return link && [link.module.modulePath, link.module.exportName, link.name];
  }

  companionsOf(type: ClassDefinition): readonly Unit[] {
    return this.links.get(type)?.companions ?? [];
  }

  /** Whether a timeline stores a named child in the field while `super()` runs. */
  holdsChild(field: Definition): boolean {
    return this.childFields.has(field);
  }

  /** Whether the class, or one that extends it, is a sprite with a symbol. */
  mayHaveChildren(type: ClassDefinition): boolean {
    return this.spriteBases.has(type);
  }

  /** Whether making the symbol's children runs the program's code, which may then use the instance. */
  runsCodeInSuper(type: ClassDefinition): boolean {
    return lineage(type).some((each) => this.busy.has(each));
  }
}
