import type { Definition, Type } from "../semantics/model.js";
import type { Expression } from "../syntax/tree.js";

/** Which private members one file may reach by a name that is looked up at run time. */
export class LookUps {
  private readonly names = new Set<string>();
  private readonly keyedTypes = new Set<Type | undefined>();
  private reachesAny = false;

  /** `name` is absent for a computed key. */
  note(object: Expression | undefined, name: string | undefined): void {
    if (name !== undefined) this.names.add(name);
    else if (!object || object.type.tag === "Class") this.reachesAny = true;
    else this.keyedTypes.add(object.type);
  }

  mayReach({ name, owner }: Definition): boolean {
    return this.reachesAny || this.names.has(name) || this.keyedTypes.has(owner);
  }
}
