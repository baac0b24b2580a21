import { definitions } from "../classes/definitions.js";
import { caught } from "../errors/caught.js";
import { writeTrace } from "../output.js";
/** What both versions of AMF do with an object's properties. */
import { declaredNames, dynamicKeys } from "../builtins/serialProperties.js";
import { stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { construct } from "../functions/calls.js";
import { getProperty, setProperty } from "../properties/access.js";
import { ENTRIES } from "../properties/hooks.js";
import { isType } from "../typeTests.js";
import { classesByAlias } from "./registry.js";

export function sealedNames(object: object): string[] {
  return declaredNames(object, ["var", "accessor"]);
}

/** Functions are left out, and so is "", which ends a list of properties. */
export function dynamicEntries(object: any): [string, any][] {
  return Array.from<any[]>(object[ENTRIES]?.() ?? dynamicKeys(object).map((key) => [key, getProperty(object, key)]))
    .map(([key, value]): [string, any] => [stringOf(key), value])
    .filter(([name, value]) => name !== "" && !isType(value, Function));
}

/** An alias that nobody registered gives a plain Object. */
export function instanceFor(alias: string): any {
  return construct(classesByAlias.get(alias) ?? Object);
}

/** Data that the class no longer has a place for is dropped, so that an old save still loads. */
export function restoreProperty(object: object, name: string, value: any): void {
  try {
    setProperty(object, name, value);
  } catch (error) {
    // Flash's debug player logs the error among the traces, and carries on.
    writeTrace(stringOf(caught(error)));
  }
}

export function referenced<T>(table: T[], index: number): T {
  return index < table.length ? table[index] : throwError(2006);
}

/** Looked up by name, so that a program without it doesn't carry it. Such a program reads one as XML. */
export function xmlDocumentClass(): any {
  return definitions.get("flash.xml::XMLDocument")?.();
}
