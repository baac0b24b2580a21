import { defineNamespace } from "../xml/defineNamespace.js";

/** The namespace of the built-in classes' methods. */
export const AS3 = defineNamespace("http://adobe.com/AS3/2006/builtin");
