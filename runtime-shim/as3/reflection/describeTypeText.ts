import { isClass, lineageOf, qualifiedNameOf } from "../classes/classOf.js";
import { AS3_URI, type MetadataDeclaration } from "../classes/declaration.js";
import { classInfos } from "../classes/declareClass.js";
import type { Member } from "../classes/members.js";
import { instanceTraitsOf, staticTraitsOf, traitsOf, type Traits } from "../classes/traits.js";
import { hasDynamic } from "../properties/dynamicProperties.js";
import { xmlAttribute } from "../xml/helpers.js";
import { classOfValue } from "./classOfValue.js";

type Attributes = Record<string, string | number | boolean | undefined>;

const ACCESS = { accessor: "readwrite", get: "readonly", set: "writeonly" };

/** The markup of `describeType(value)`. */
export function describeTypeText(value: any): string {
  if (value === null || value === undefined) {
    return element("type", {
      name: value === null ? "null" : "void",
      isDynamic: false,
      isFinal: true,
      isStatic: false,
    });
  }
  const type = classOfValue(value);
  const name = qualifiedNameOf(type);
  if (isClass(value)) {
    return element("type", { name, base: "Class", isDynamic: true, isFinal: true, isStatic: true }, [
      element("extendsClass", { type: "Class" }),
      element("extendsClass", { type: "Object" }),
      ...describeMembers(staticTraitsOf(type)),
      element("factory", { type: name }, describeInstances(type)),
    ]);
  }
  const attributes = {
    name,
    base: lineageOf(type).slice(1).map(qualifiedNameOf)[0],
    isDynamic: instanceTraitsOf(type).dynamic,
    isFinal: classInfos.get(type)?.declaration.final ?? typeof value !== "object",
    isStatic: false,
  };
  return element("type", attributes, [...describeInstances(type), ...describeUnlistedFields(value)]);
}

const PRIMITIVES = new Set(["int", "uint", "Number", "String", "Boolean"]);

function describeInstances(type: object): string[] {
  const lineage = lineageOf(type);
  const { parameters = [], metadata } = classInfos.get(type)?.declaration ?? {};
  const constructorParameters = describeParameters(PRIMITIVES.has(qualifiedNameOf(type)) ? ["*="] : parameters);
  const interfaces = [...new Set(lineage.flatMap(interfacesOf))];
  const inheritedFromInterfaces = classInfos.get(type)?.isInterface ? interfaces : [];
  return [
    ...lineage.slice(1).map((base) => element("extendsClass", { type: qualifiedNameOf(base) })),
    ...interfaces.map((implemented) => element("implementsInterface", { type: qualifiedNameOf(implemented) })),
    ...(constructorParameters.length > 0 ? [element("constructor", {}, constructorParameters)] : []),
    ...[type, ...inheritedFromInterfaces].flatMap((owner) => describeMembers(instanceTraitsOf(owner))),
    ...describeMetadata(metadata),
  ];
}

function interfacesOf(type: object): object[] {
  return (classInfos.get(type)?.declaration.interfaces ?? []).flatMap((each) => [each, ...interfacesOf(each)]);
}

/** Flash lists variables and constants, then accessors, then methods. It leaves out the built-ins' AS3 methods. */
function describeMembers(traits: Traits): string[] {
  const listed = [...traits.members.values()].filter((member) => !member.access && member.uri !== AS3_URI);
  const rank = ({ kind }: Member): number => (kind === "method" ? 2 : kind in ACCESS ? 1 : 0);
  return listed.sort((first, second) => rank(first) - rank(second)).map(describeMember);
}

function describeMember(member: Member): string {
  const { kind, name, type, owner, parameters = [], metadata } = member;
  const declaredBy = qualifiedNameOf(owner);
  // An interface is the namespace of its members.
  const uri = classInfos.get(owner)?.isInterface ? declaredBy.replace("::", ":") : member.uri;
  const annotations = describeMetadata(metadata);
  switch (kind) {
    case "var":
    case "const":
      return element(kind === "var" ? "variable" : "constant", { name, type, uri }, annotations);
    case "method":
      return element("method", { name, declaredBy, returnType: type, uri }, [
        ...describeParameters(parameters),
        ...annotations,
      ]);
    default:
      return element("accessor", { name, access: ACCESS[kind], type, declaredBy, uri }, annotations);
  }
}

/** The fields of a sealed runtime class, such as Point's, which only an instance reveals. */
function describeUnlistedFields(value: any): string[] {
  const traits = traitsOf(value);
  if (!traits.sealed) return [];
  return Object.keys(value)
    .filter((name) => !Array.isArray(value) && hasDynamic(value, traits, name))
    .map((name) => element("variable", { name, type: typeof value[name] === "number" ? "Number" : "*" }));
}

function describeParameters(parameters: readonly string[]): string[] {
  return parameters
    .filter((type) => type !== "...")
    .map((type, at) =>
      element("parameter", { index: at + 1, type: type.replace(/=$/, ""), optional: type.endsWith("=") }),
    );
}

function describeMetadata(metadata: readonly MetadataDeclaration[] = []): string[] {
  return metadata.map(({ name, args = [] }) =>
    element(
      "metadata",
      { name },
      args.map(([key, value]) => element("arg", { key, value })),
    ),
  );
}

function element(tag: string, attributes: Attributes, children: readonly string[] = []): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${xmlAttribute(value)}"`);
  return `<${tag}${written.join("")}>${children.join("")}</${tag}>`;
}
