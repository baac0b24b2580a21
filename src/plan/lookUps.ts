import type { Definition } from "../semantics/model.js";
import type { DynamicSite } from "./facts.js";

/** Whether its own file may reach a private member by a name that is looked up at run time. */
export function mayBeLookedUp(member: Definition, sites: readonly DynamicSite[]): boolean {
  return sites.some(({ name, object }) =>
    name === undefined ? !object || object.type.tag === "Class" || object.type === member.owner : name === member.name,
  );
}
