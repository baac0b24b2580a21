/**
 * What JavaScript doesn't know about an AS3 class. The compiler writes only the parts that the program can ask for.
 * Types are qualified names ("int", "*", "flash.geom::Point", "__AS3__.vec::Vector.<int>"), so that they need no import.
 */
export interface ClassDeclaration {
  dynamic?: boolean;
  final?: boolean;
  /** The `defineInterface` values that the class itself implements. */
  interfaces?: object[];
  /**
   * The class's own instance members, by JavaScript key. A string is short for a `MemberDeclaration`: its access if it
   * isn't public, its kind if it isn't "var", and its type, as in "int", "const String", "private method(int, *=) void".
   */
  members?: Record<string, string | MemberDeclaration>;
  statics?: Record<string, string | MemberDeclaration>;
  /** The keys, between spaces, of further members of which it is enough to know that they aren't public. */
  privateMembers?: string;
  privateStatics?: string;
  /** The constructor's parameters, written as in `MemberDeclaration`. */
  parameters?: string[];
  metadata?: MetadataDeclaration[];

  // The rest is for the runtime's own classes.

  /** The AS3 base class, where JavaScript has another. */
  base?: Function;
  /** Instance members that exist for compiled code or for JavaScript, and that AS3 can't see. */
  hidden?: string[];
  /** The instance methods are in the AS3 namespace, as Date's are, so `hasOwnProperty` and `in` don't find them. */
  as3Methods?: boolean;
  /** Makes the properties of the class's AS3 `prototype`. None of them enumerates. */
  prototype?: () => Record<string, unknown>;
  /** Makes the object that holds them, where that is an instance of the class, as `Date.prototype` is a Date. */
  prototypeObject?: () => object;
}

export interface MemberDeclaration {
  /** "get" and "set" are accessors with one half only, inherited halves counted. */
  kind: "var" | "const" | "method" | "accessor" | "get" | "set";
  /** The type of the value, or of a method's result. */
  type: string;
  /** The AS3 name, where it isn't the key. */
  name?: string;
  /** Absent for a public member and for one with a `uri`. */
  access?: "private" | "protected" | "internal";
  /** The member's custom namespace. */
  uri?: string;
  /** For a runtime class: the method that stands for the setter, where JavaScript owns the property. */
  setter?: string;
  /** Parameter types. An optional one ends in "=", and a rest parameter is "...". */
  parameters?: string[];
  metadata?: MetadataDeclaration[];
}

export interface MetadataDeclaration {
  name: string;
  /** Key and value of each argument; the key is "" where the source gave none. */
  args?: [string, string][];
}

/** The namespace of the built-in classes' methods. */
export const AS3_URI = "http://adobe.com/AS3/2006/builtin";
