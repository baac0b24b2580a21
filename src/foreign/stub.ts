/**
 * Describes a TypeScript file in AS3, so that the analyzer and the planner take it as they take any other. The
 * description is never emitted. `[Key]` gives a member's JavaScript name, and `[Init]` a split constructor's method.
 */
import { documentMetadataIn } from "../project/ported.js";
import { isName } from "../syntax/isName.js";
import { SourceText } from "../util/SourceText.js";
import type { ApiSignature } from "../semantics/apiTable.js";
import type { PropertyUse, Script, ScriptClass, ScriptMember } from "../semantics/Script.js";

export interface StubNames {
  /** Undefined for a file that AS3 can't see. */
  readonly packageName: string | undefined;
  readonly name: string;
  /** The dotted AS3 names of what it imports, by their local names. */
  readonly imported: ReadonlyMap<string, string>;
  /** The package variables whose setters it imports. */
  readonly assigned: readonly string[];
}

const OWN_TYPES = new Set("* void Number String Boolean Object Array Function RegExp int uint Class".split(" "));
/** The planner takes a call of an unknown function to do anything, which is all that is known of such a body. */
const UNKNOWN_BODY = "{ var unknown:*; unknown(); }";
/** What it says about a program that a file imports one of these helpers. */
const HELPER_USES: Record<string, string> = {
  prototypeOf: "o.prototype;",
  construct: "new k();",
  newVector: "new Vector.<*>();",
  vectorOf: "new Vector.<*>();",
  toVector: "new Vector.<*>();",
};

/** The description's places are those of the declarations in the file itself. */
export function stubOf(source: SourceText, script: Script, names: StubNames): SourceText {
  const writer = new StubWriter(names);
  if (script.definition && names.packageName !== undefined) writer.writePackage(script.definition, source.text);
  writer.writeUses(script);
  const stub = new SourceText(source.path, writer.text);
  stub.parts[0] = { ...stub.parts[0], origin: { source, anchors: writer.anchors } };
  return stub;
}

class StubWriter {
  text = "";
  readonly anchors: [number, number][] = [[0, 0]];
  private readonly names: StubNames;

  constructor(names: StubNames) {
    this.names = names;
  }

  writePackage(definition: ScriptClass | ScriptMember, original: string): void {
    const members = "members" in definition ? definition.members : [];
    const namespaces = members.flatMap(({ namespace }) => namespace ?? []);
    this.text += `package ${this.names.packageName} {\n${importLines([...this.names.imported.values(), ...namespaces])}`;
    if ("members" in definition) this.writeClass(definition, documentMetadataIn(original));
    else this.writeMember(definition, false);
    this.text += "}\n";
  }

  /** A function that does in AS3 what the file does with untyped values, since that decides what the AS3 must keep. */
  writeUses({ uses, plain }: Script): void {
    const { imported, assigned } = this.names;
    const locals = plain.imports.flatMap(({ bindings = [] }) => bindings.map(({ local }) => local));
    const statements = (all: readonly PropertyUse[]): string[] => [...new Set(all.map(statementOf))];
    const calls = (name: string): boolean => uses.properties.some((use) => use.name === name);
    const lines = [
      ...locals.flatMap((local) =>
        imported.has(local) ? `${uses.values.has(local) ? "" : "new "}${imported.get(local)};` : [],
      ),
      ...locals.flatMap((local) => (Object.hasOwn(HELPER_USES, local) ? HELPER_USES[local] : [])),
      ...assigned.map((variable) => `${variable} = k;`),
      calls("stringify") ? "JSON.stringify(o);" : "",
      calls("writeObject") ? "new flash.utils.ByteArray().writeObject(o);" : "",
      ...statements(uses.properties),
      uses.catches
        ? `try { k(); ${statements(uses.properties.filter((use) => use.isGuarded)).join(" ")} } catch (e:*) {}`
        : "",
    ];
    this.text += importLines([...imported.values(), ...assigned, "flash.utils.ByteArray"]);
    this.text += `function as3ts$uses(o:*, k:*):void {\n${lines.join("\n")}\n}\n`;
  }

  private writeName(name: string, start: number): void {
    this.anchors.push([this.text.length, start]);
    this.text += name;
  }

  private writeClass(type: ScriptClass, metadata: string): void {
    const { name } = this.names;
    const isInterface = type.kind === "interface";
    const base = type.base && this.typeText(type.base);
    const interfaces = type.interfaces.map((each) => this.typeText(each)).filter((each) => each !== "*");
    // A base that AS3 can't see may have any member.
    const isDynamic = type.isDynamic || base === "*";
    this.text += `${metadata} ${type.initName ? `[Init("${type.initName}")]` : ""} public ${isDynamic ? "dynamic " : ""}${type.kind} `;
    this.writeName(name, type.start);
    if (base && base !== "*") this.text += ` extends ${base}`;
    if (interfaces.length > 0) this.text += ` ${isInterface ? "extends" : "implements"} ${interfaces.join(", ")}`;
    this.text += " {\n";
    // With `new` in its constructor, making one doesn't pass for a constant.
    const parameters = this.parameters(type.construct ?? (base ? { rest: true } : {}));
    if (!isInterface) this.text += `public function ${name}(${parameters}) { new Object(); }\n`;
    for (const member of type.members) if (isName(member.name)) this.writeMember(member, isInterface);
    if (type.waitsForFirstUse) this.text += "new Object();\n";
    this.text += "}\n";
  }

  private writeMember(member: ScriptMember, isInInterface: boolean): void {
    const { kind, name, key, value } = member;
    const type = this.typeText(member.type ?? "*");
    const slot = type === "void" ? "*" : type;
    const keyword = kind === "get" || kind === "set" ? `function ${kind}` : kind;
    const access = member.namespace?.split(".").at(-1) ?? member.access;
    if (key !== name) this.text += `[Key("${key}")] `;
    this.text += isInInterface ? `${keyword} ` : `${access} ${member.static ? "static " : ""}${keyword} `;
    this.writeName(name, member.start);
    const body = isInInterface ? ";" : UNKNOWN_BODY;
    const initializer = value === undefined ? "" : ` = ${typeof value === "string" ? JSON.stringify(value) : value}`;
    if (kind === "set") this.text += `(value:${slot}):void ${body}\n`;
    else if (kind === "get" || kind === "function") this.text += `(${this.parameters(member)}):${type} ${body}\n`;
    else this.text += `${kind === "namespace" ? "" : `:${slot}`} ${initializer};\n`;
  }

  private parameters({ parameters = [], required = 0, rest }: ApiSignature): string {
    const fixed = parameters.map((type, at) => `p${at}:${this.typeText(type)}${at < required ? "" : " = undefined"}`);
    return [...fixed, ...(rest ? ["...rest"] : [])].join(", ");
  }

  private typeText(type: string): string {
    if (type.startsWith("Vector.<")) return `Vector.<${this.typeText(type.slice("Vector.<".length, -1))}>`;
    if (type === this.names.name) return type;
    return this.names.imported.get(type) ?? (OWN_TYPES.has(type) ? type : "*");
  }
}

function importLines(names: readonly string[]): string {
  return [...new Set(names)].map((name) => (name.includes(".") ? `import ${name};\n` : "")).join("");
}

function statementOf({ name, role, argumentCount }: PropertyUse): string {
  const place = `o[${name === undefined ? "k" : JSON.stringify(name)}]`;
  if (role === "call") return `${place}(${Array(argumentCount).fill("k").join(", ")});`;
  return role === "write" ? `${place} = k;` : `k = ${place};`;
}
