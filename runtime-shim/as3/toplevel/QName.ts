import { declareClass } from "../classes/declareClass.js";
import { stringOf } from "../conversions.js";
import { CALL_CLASS, EQUALS, KEYS, UNHANDLED, VALUES, type Unhandled } from "../properties/hooks.js";
import { QNAME } from "../properties/names.js";
import { defaultXmlNamespace } from "../xml/defaultNamespace.js";
import { prototypeFunctions } from "../xml/prototype.js";
import type { int } from "./int.js";
import { Namespace } from "./Namespace.js";

export class QName {
  static readonly length: int = 2;

  /** Null for any namespace. */
  $namespace: Namespace = null;
  /** The namespace was given, so the default XML namespace plays no part in a lookup. */
  $isQualified: boolean = false;
  $isAttribute: boolean = false;
  private $localName: string = "";

  constructor(namespace: any = undefined, name: any = undefined) {
    const hasNamespace = arguments.length > 1 && namespace !== undefined;
    const source = arguments.length > 1 ? name : namespace;
    if (source instanceof QName && !hasNamespace) return arguments.length === 1 ? source : Object.assign(this, source);

    if (source !== undefined) this.$localName = source instanceof QName ? source.localName : stringOf(source);
    if (!hasNamespace) {
      if (this.$localName !== "*") this.$namespace = defaultXmlNamespace();
    } else if (namespace !== null) {
      this.$namespace = namespace instanceof Namespace ? namespace : new Namespace(namespace);
      this.$isQualified = true;
    }
  }

  static [CALL_CLASS](...args: any[]): QName {
    return new QName(...args);
  }

  get localName(): string {
    return this.$localName;
  }

  get uri(): any {
    return this.$namespace ? this.$namespace.uri : null;
  }

  toString(): string {
    return this.uri === "" ? this.$localName : `${this.uri ?? "*"}::${this.$localName}`;
  }

  valueOf(): QName {
    return this;
  }

  get [QNAME](): boolean {
    return true;
  }

  [KEYS](): string[] {
    return ["uri", "localName"];
  }

  /** Flash gives these in the opposite order to the keys. */
  [VALUES](): string[] {
    return [this.$localName, this.uri];
  }

  [EQUALS](other: unknown): boolean | Unhandled {
    return other instanceof QName ? other.uri === this.uri && other.$localName === this.$localName : UNHANDLED;
  }

  static {
    declareClass(this, "QName", { final: true, as3Methods: true, prototype: () => prototypeFunctions(this) });
  }
}
