import { baseOf, qualifiedNameOf } from "../../as3/classes/classOf.js";
import { classOfValue } from "../../as3/reflection/classOfValue.js";

export function getQualifiedSuperclassName(value: any): string {
  const base = value === null || value === undefined ? null : baseOf(classOfValue(value));
  if (!base) return null;
  const name = qualifiedNameOf(base);
  // The Vectors' shared base is ours; in Flash they extend Object.
  return name === "__AS3__.vec::Vector" ? "Object" : name;
}
