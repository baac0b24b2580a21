/** Which of an object's properties JSON and AMF write. */
import type { Member } from "../classes/members.js";
import { traitsOf } from "../classes/traits.js";
import { dynamicNamesOf, hasDynamic } from "../properties/dynamicProperties.js";
import { KEYS } from "../properties/hooks.js";

/** The public, declared properties of those kinds that aren't `[Transient]`, variables first. */
export function declaredNames(object: object, kinds: readonly Member["kind"][]): string[] {
  const traits = traitsOf(object);
  const members = [...traits.members.values()].filter(
    ({ kind, access, uri, metadata }) =>
      kinds.includes(kind) && !access && !uri && !metadata?.some(({ name }) => name === "Transient"),
  );
  const isVariable = ({ kind }: Member): boolean => kind === "var" || kind === "const";
  // The runtime's own classes don't list their fields.
  const unlisted = traits.dynamic ? [] : Object.keys(object).filter((key) => hasDynamic(object, traits, key));
  const namesOf = (some: Member[]): string[] => some.map(({ name }) => name);
  return [
    ...unlisted,
    ...namesOf(members.filter(isVariable)),
    ...namesOf(members.filter((member) => !isVariable(member))),
  ];
}

/** The object's own dynamic properties that enumerate. */
export function dynamicKeys(object: any): any[] {
  return object[KEYS] ? [...object[KEYS]()] : dynamicNamesOf(object, traitsOf(object));
}
