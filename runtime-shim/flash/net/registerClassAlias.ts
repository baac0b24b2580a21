import { aliasesByClass, checkAlias, classesByAlias } from "../../as3/amf/registry.js";
import { throwError } from "../../as3/errors/flashError.js";
import type { Class } from "../../as3/toplevel/Class.js";

export function registerClassAlias(aliasName: string, classObject: Class): void {
  if (classObject === null || classObject === undefined) throwError(2007, "classObject");
  checkAlias(aliasName);
  aliasesByClass.delete(classesByAlias.get(aliasName));
  classesByAlias.set(aliasName, classObject);
  aliasesByClass.set(classObject, aliasName);
}
