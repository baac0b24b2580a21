import { describeTypeText } from "../../as3/reflection/describeTypeText.js";
import { XML } from "../../as3/toplevel/XML.js";

export function describeType(value: any): XML {
  return new XML(describeTypeText(value));
}
