import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";

export class XMLNodeType {
  static readonly ELEMENT_NODE: uint = 1;
  static readonly TEXT_NODE: uint = 3;
  static readonly CDATA_NODE: uint = 4;
  static readonly PROCESSING_INSTRUCTION_NODE: uint = 7;
  static readonly COMMENT_NODE: uint = 8;
  static readonly DOCUMENT_TYPE_NODE: uint = 10;
  static readonly XML_DECLARATION: uint = 13;

  static {
    declareClass(this, "flash.xml::XMLNodeType", { final: true });
  }
}
