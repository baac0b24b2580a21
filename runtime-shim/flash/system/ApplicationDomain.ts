import { declareClass } from "../../as3/classes/declareClass.js";
import { definitions } from "../../as3/classes/definitions.js";
import { domainMemory, LEAST_DOMAIN_MEMORY, setDomainMemory } from "../../as3/domainMemory.js";
import { lookUpDefinition } from "../../as3/reflection/lookUpDefinition.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { ASObject } from "../../as3/types.js";
import { vectorOf } from "../../as3/vectors/vectorType.js";
import type { ByteArray } from "../utils/ByteArray.js";
import { getDefinitionByName } from "../utils/getDefinitionByName.js";

/** All of a program's definitions are in the current domain, which every other domain sees through its parent. */
export class ApplicationDomain {
  private $parent: ApplicationDomain;
  /** The classes of the SWF files that were loaded into it. Null in the current one. */
  private $loaded = new Map<string, Function>();

  constructor(parentDomain: ApplicationDomain = null) {
    this.$parent = parentDomain;
  }

  /** As in Flash, each read gives another object for the same domain. */
  static get currentDomain(): ApplicationDomain {
    const domain = new ApplicationDomain();
    domain.$loaded = null;
    return domain;
  }

  static get MIN_DOMAIN_MEMORY_LENGTH(): uint {
    return LEAST_DOMAIN_MEMORY;
  }

  get parentDomain(): ApplicationDomain {
    return this.$parent;
  }

  get domainMemory(): ByteArray {
    return domainMemory();
  }

  set domainMemory(memory: ByteArray) {
    setDomainMemory(memory);
  }

  getDefinition(name: string): ASObject {
    return (!lookUpDefinition(name ?? "") && this.$find(name)) || getDefinitionByName(name);
  }

  hasDefinition(name: string): boolean {
    return name !== null && name !== undefined && (lookUpDefinition(name) ?? this.$find(name)) !== undefined;
  }

  /** The program's own definitions, without Flash's. */
  getQualifiedDefinitionNames(): Vector<string> {
    const isOwn = (name: string): boolean => !/^(flash|fl|mx|__AS3__)\./.test(name) && !TOP_LEVEL.test(name);
    return vectorOf(String, this.$loaded ? [...this.$loaded.keys()] : [...definitions.keys()].filter(isOwn));
  }

  $define(qualifiedName: string, type: Function): void {
    if (!this.$loaded) definitions.set(qualifiedName, () => type);
    else if (!this.$loaded.has(qualifiedName)) this.$loaded.set(qualifiedName, type);
  }

  $find(name: string): Function | undefined {
    return this.$parent?.$find(name) ?? this.$loaded?.get(name?.replace(/\.(?=[^.:]*$)/, "::"));
  }

  static {
    declareClass(this, "flash.system::ApplicationDomain", {
      final: true,
      members: { domainMemory: { kind: "accessor", type: "flash.utils::ByteArray" } },
    });
  }
}

const TOP_LEVEL =
  /^(u?int|Class|Date|JSON|XML(List)?|QName|Namespace|(Argument|Definition|Eval|Range|Reference|Security|Syntax|Type|URI|Uninitialized|Verify)?Error)$/;
