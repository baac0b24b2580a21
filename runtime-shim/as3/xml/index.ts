export { isXMLName } from "../toplevel/isXMLName.js";
export { Namespace } from "../toplevel/Namespace.js";
export { QName } from "../toplevel/QName.js";
export { XML } from "../toplevel/XML.js";
export { XMLList } from "../toplevel/XMLList.js";
export { setDefaultXmlNamespace } from "./defaultNamespace.js";
export { defineNamespace } from "./defineNamespace.js";
export {
  anyNamespace,
  attributeName,
  descendantsOf,
  filterXml,
  qualifiedKey,
  xmlAttribute,
  xmlContent,
} from "./helpers.js";
