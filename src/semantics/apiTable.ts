/**
 * The runtime's API as the analyzer reads it: plain data, written by `scripts/api-table`.
 * A type is "*", "void", a dotted name, "Vector.<name>", or "T" for a Vector's element.
 */
export interface ApiTable {
  readonly version: 1;
  /** By dotted name: "flash.geom.Point", "trace". */
  readonly definitions: Readonly<Record<string, ApiDefinition>>;
}

export type ApiDefinition = (ApiClass | ApiMember) & {
  /** As `RuntimeBinding.module`. */
  module?: string;
};

export interface ApiClass {
  kind: "class" | "interface";
  base?: string;
  interfaces?: string[];
  dynamic?: true;
  final?: true;
  construct?: ApiSignature;
  members: ApiMember[];
  /** What falls short, by member; the key is "" for the class as a whole. */
  partial?: Record<string, string>;
}

export interface ApiSignature {
  parameters?: string[];
  required?: number;
  rest?: true;
}

export interface ApiMember extends ApiSignature {
  kind: "var" | "const" | "function" | "get" | "set" | "namespace" | "missing";
  name: string;
  /** Of the value, or of a function's result. Absent for `*`. */
  type?: string;
  static?: true;
  protected?: true;
  /** The dotted name of the member's custom namespace. */
  namespace?: string;
  /** A constant's value, with NaN and the infinities as text; a namespace's URI. */
  value?: string | number | boolean | null;
  helper?: string;
  plain?: true;
  /** What falls short in a package-level function. */
  shortfall?: string;
}
