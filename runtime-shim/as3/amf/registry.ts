/** What a program has said about how its classes are serialized. */
import type { IDynamicPropertyWriter } from "../../flash/net/IDynamicPropertyWriter.js";
import { throwError } from "../errors/flashError.js";
import type { Class } from "../toplevel/Class.js";

export const classesByAlias: Map<string, Class> = new Map();
export const aliasesByClass: Map<Class, string> = new Map();
export const amfSettings: { dynamicPropertyWriter: IDynamicPropertyWriter } = { dynamicPropertyWriter: null };

export function checkAlias(alias: string): void {
  if (alias === null || alias === undefined) throwError(2007, "aliasName");
  if (alias === "") throwError(2085, "aliasName");
}
