import { AS3_URI } from "../classes/declaration.js";
import { defineNamespace } from "../xml/defineNamespace.js";

/** The namespace of the built-in classes' methods. */
export const AS3 = defineNamespace(AS3_URI);
