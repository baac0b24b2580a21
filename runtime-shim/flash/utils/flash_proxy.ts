import type { Namespace } from "../../as3/toplevel/Namespace.js";
import { defineNamespace } from "../../as3/xml/defineNamespace.js";

export const flash_proxy: Namespace = /* @__PURE__ */ defineNamespace(
  "http://www.adobe.com/2006/actionscript/flash/proxy",
);
