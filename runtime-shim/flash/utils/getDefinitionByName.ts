import { throwError } from "../../as3/errors/flashError.js";
import { lookUpDefinition } from "../../as3/reflection/lookUpDefinition.js";
import type { ASObject } from "../../as3/types.js";

export function getDefinitionByName(name: string): ASObject {
  if (name === null || name === undefined) throwError(1507, "name");
  const definition = lookUpDefinition(name);
  return definition === undefined ? throwError(1065, name.split(/::|\./).at(-1)) : definition;
}
