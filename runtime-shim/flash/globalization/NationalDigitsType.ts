import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";

export class NationalDigitsType {
  static readonly EUROPEAN: uint = 0x30;
  static readonly ARABIC_INDIC: uint = 0x660;
  static readonly EXTENDED_ARABIC_INDIC: uint = 0x6f0;
  static readonly NKO: uint = 0x7c0;
  static readonly DEVANAGARI: uint = 0x966;
  static readonly BENGALI: uint = 0x9e6;
  static readonly GURMUKHI: uint = 0xa66;
  static readonly GUJARATI: uint = 0xae6;
  static readonly ORIYA: uint = 0xb66;
  static readonly TAMIL: uint = 0xbe6;
  static readonly TELUGU: uint = 0xc66;
  static readonly KANNADA: uint = 0xce6;
  static readonly MALAYALAM: uint = 0xd66;
  static readonly THAI: uint = 0xe50;
  static readonly LAO: uint = 0xed0;
  static readonly TIBETAN: uint = 0xf20;
  static readonly MYANMAR: uint = 0x1040;
  static readonly MYANMAR_SHAN: uint = 0x1090;
  static readonly KHMER: uint = 0x17e0;
  static readonly MONGOLIAN: uint = 0x1810;
  static readonly LIMBU: uint = 0x1946;
  static readonly NEW_TAI_LUE: uint = 0x19d0;
  static readonly BALINESE: uint = 0x1b50;
  static readonly SUNDANESE: uint = 0x1bb0;
  static readonly LEPCHA: uint = 0x1c40;
  static readonly OL_CHIKI: uint = 0x1c50;
  static readonly VAI: uint = 0xa620;
  static readonly SAURASHTRA: uint = 0xa8d0;
  static readonly KAYAH_LI: uint = 0xa900;
  static readonly CHAM: uint = 0xaa50;
  static readonly FULL_WIDTH: uint = 0xff10;
  static readonly OSMANYA: uint = 0x104a0;

  static {
    declareClass(this, "flash.globalization::NationalDigitsType", { final: true });
  }
}
