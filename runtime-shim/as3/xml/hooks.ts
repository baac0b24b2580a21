import * as hook from "../properties/hooks.js";
import type { XML } from "../toplevel/XML.js";
import type { XMLList } from "../toplevel/XMLList.js";
import * as operators from "./operators.js";
import { patternOfKey } from "./pattern.js";
import { selectDescendants } from "./select.js";
import { faceOf, modelOf } from "./values.js";

/** Gives XML or XMLList the object model's hooks that the two share. */
export function installHooks(type: { prototype: object }): void {
  const hooks: hook.PropertyHooks & { [Symbol.toPrimitive](): string } & ThisType<XML | XMLList> = {
    [hook.HOOKS_FIRST]: true,
    [hook.TYPE_OF]() {
      // An object whose prototype is an XML value only inherits this hook.
      return Object.hasOwn(this, "$node") || Object.hasOwn(this, "$list") ? "xml" : "object";
    },
    [Symbol.toPrimitive]() {
      return this.toString();
    },
    [hook.GET_PROPERTY](key) {
      return operators.getMember(modelOf(this), key);
    },
    [hook.SET_PROPERTY](key, value) {
      operators.setMember(modelOf(this), key, value);
    },
    [hook.CALL_PROPERTY](key, args) {
      return operators.callMember(modelOf(this), key, args);
    },
    [hook.HAS_PROPERTY](key) {
      return operators.hasMember(modelOf(this), key);
    },
    [hook.HAS_OWN_PROPERTY](key) {
      return this.hasOwnProperty(key);
    },
    [hook.IS_ENUMERABLE](name) {
      return this.propertyIsEnumerable(name);
    },
    [hook.DELETE_PROPERTY](key) {
      return operators.deleteMember(modelOf(this), key);
    },
    [hook.DESCENDANTS](key) {
      return faceOf(selectDescendants(modelOf(this), patternOfKey(key)));
    },
    [hook.EQUALS](other) {
      return operators.looselyEquals(modelOf(this), other);
    },
    [hook.ADD](right) {
      return operators.concatenate(modelOf(this), right);
    },
  };
  Object.assign(type.prototype, hooks);
  hook.useHookFallback(type);
}
