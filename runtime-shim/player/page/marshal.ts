import { classOfObject } from "../../as3/classes/classOf.js";
import { classInfos } from "../../as3/classes/declareClass.js";
import { isPrimitive, stringOf } from "../../as3/conversions.js";
import { typeOf } from "../../as3/operators.js";
import { Date as ASDate } from "../../as3/toplevel/Date.js";

/** A deep copy of a value for the page's scripts, which know nothing of AS3's classes. */
export function toPage(value: any): any {
  return copy(value, new Map(), (object) => (object instanceof ASDate ? new Date(object.getTime()) : object));
}

/** A deep copy of a value from the page's scripts. */
export function fromPage(value: any): any {
  return copy(value, new Map(), (object) => (object instanceof Date ? new ASDate(object.getTime()) : object));
}

function copy(value: any, copies: Map<object, object>, convert: (object: object) => object): any {
  if (typeof value === "function") return null;
  if (isPrimitive(value)) return value;
  if (typeOf(value) === "xml") return stringOf(value);
  if (convert(value) !== value) return convert(value);
  if (!copies.has(value)) {
    const result = Array.isArray(value) ? [] : {};
    copies.set(value, result);
    for (const key of Object.keys(value).filter((name) => name[0] !== "$" || !isDeclared(value))) {
      Object.defineProperty(result, key, {
        value: copy(value[key], copies, convert),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
  }
  return copies.get(value);
}

/** The `$` members of such an object are the runtime's own. */
function isDeclared(object: object): boolean {
  return classInfos.has(classOfObject(object));
}
