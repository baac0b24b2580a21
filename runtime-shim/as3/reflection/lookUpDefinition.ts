import { isClass } from "../classes/classOf.js";
import { startClass } from "../classes/staticStartUp.js";
import { findDefinition } from "../classes/typeNames.js";
import { Vector } from "../toplevel/Vector.js";
import { vectorType } from "../vectors/vectorType.js";

/** Finds "a.b.C", "a.b::C" or "Vector.<a.b::C>" as a program may spell them. Undefined if there is no such thing. */
export function lookUpDefinition(name: string): any {
  const vector = /^(?:__AS3__\.vec(?:::|\.))?Vector(?:\.<(.+)>)?$/.exec(name);
  // Alone, "Vector" is no name of Flash's class, and may be one of the program's.
  if (vector && name !== "Vector") {
    if (vector[1] === undefined) return Vector;
    const elementType = vector[1] === "*" ? null : lookUpDefinition(vector[1]);
    return elementType === null || isClass(elementType) ? vectorType(elementType) : undefined;
  }
  const qualified = name.includes("::") ? name : name.replace(/\.(?=[^.]*$)/, "::");
  const definition = findDefinition(qualified.replace(/^::/, ""));
  if (isClass(definition)) startClass(definition);
  return definition;
}
