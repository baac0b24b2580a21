import { stringOf } from "../conversions.js";
import { isLocalName } from "../xml/nameCharacters.js";

export function isXMLName(str: any = undefined): boolean {
  return str !== null && str !== undefined && isLocalName(stringOf(str));
}
