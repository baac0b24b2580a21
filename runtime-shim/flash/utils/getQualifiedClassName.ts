import { qualifiedNameOf } from "../../as3/classes/classOf.js";
import { isMethodClosure } from "../../as3/functions/bound.js";
import { classOfValue } from "../../as3/reflection/classOfValue.js";

export function getQualifiedClassName(value: any): string {
  if (value === null || value === undefined) return value === null ? "null" : "void";
  if (typeof value === "function" && isMethodClosure(value)) return "builtin.as$0::MethodClosure";
  return qualifiedNameOf(classOfValue(value));
}
