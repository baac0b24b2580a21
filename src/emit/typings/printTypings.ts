/** Prints definitions as TypeScript's ambient declarations: their types, with no code. */
import { instanceMembers, staticMembers } from "../../plan/typeQueries.js";
import type { ClassDefinition, Definition, FunctionDefinition, MemberDefinition } from "../../semantics/model.js";
import { findHalf, lineage, readType, writeType } from "../../semantics/types.js";
import { countBefore } from "../../syntax/spans.js";
import type { Module } from "../module/Module.js";

/** The declarations of a package-level definition, each without `export` and `declare`. */
export function typingsOf(definition: Definition, module: Module, name = module.names.of(definition)): string[] {
  switch (definition.kind) {
    case "class":
      if (!definition.isInterface) return [classTypings(definition, name, module)];
      return [
        `interface ${name}${listed(" extends ", definition.interfaces, module)} ${body(memberLines(definition, module))}`,
        `const ${name}: ReturnType<typeof ${module.imports.use("runtime", "defineInterface", false)}<${name}>>;`,
      ];
    case "function":
      return [`function ${name}${signatureOf(definition, module)};`];
    case "accessor":
      return [definition.getter, definition.setter].flatMap((half) => (half ? typingsOf(half, module) : []));
    case "variable":
      return [`${definition.isConst ? "const" : "let"} ${name}: ${module.typeText(definition.type)};`];
    case "namespace":
      return [`const ${name}: ${module.typeText(module.types.Namespace)};`];
  }
}

/** The doc comment that stands above a definition, with its line end; or "". */
export function docCommentOf(definition: Definition, { unit, text }: Module): string {
  const named = definition.kind === "accessor" ? (definition.getter ?? definition.setter)! : definition;
  const start = (named.kind === "variable" ? named.nodes[0] : named.node)?.name?.start ?? 0;
  const { comments } = unit.tree;
  const comment = comments[countBefore(comments, start) - 1];
  if (!comment || !text.startsWith("/**", comment.start) || /[;{}]/.test(text.slice(comment.end, start))) return "";
  return `${text.slice(comment.start, comment.end).replace(/\n[ \t]*/g, "\n ")}\n`;
}

function listed(keyword: string, types: readonly ClassDefinition[], module: Module): string {
  const names = types.filter((type) => !type.missing && module.canName(type)).map((type) => module.nameOf(type, false));
  return names.length > 0 ? keyword + names.join(", ") : "";
}

function body(lines: readonly string[]): string {
  return `{\n${lines.map((line) => `${line.replace(/^/gm, "  ")}\n`).join("")}}`;
}

function classTypings(type: ClassDefinition, name: string, module: Module): string {
  const { constructors } = module.plan;
  const { construct } = type;
  const bases = lineage(type.base)
    .filter((base) => base.home === "package")
    .slice(0, 1);
  const initName = constructors.initNameOf(type);
  const parameters = construct ? parametersOf(construct, module) : "()";
  const lines = [
    ...(type.isDynamic ? ["[name: string]: any;"] : []),
    `${construct ? docCommentOf(construct, module) : ""}constructor${parameters};`,
    ...(constructors.hasSplitSubclass(type) && construct?.signature.required
      ? ["/** For a subclass with a split constructor. */\nconstructor();"]
      : []),
    ...(initName ? [`protected ${initName}${parameters}: void;`] : []),
    ...memberLines(type, module),
  ];
  const extension = listed(" extends ", bases, module) + (bases[0]?.tag === "Array" ? "<any>" : "");
  return `class ${name}${extension}${listed(" implements ", type.interfaces, module)} ${body(lines)}`;
}

function memberLines(type: ClassDefinition, module: Module): string[] {
  const members = [...staticMembers(type), ...instanceMembers(type)];
  return [...new Set(members.flatMap((member) => memberTypings(member, module)))];
}

function memberTypings(member: MemberDefinition, module: Module): string[] {
  const { access, home } = member;
  const modifiers =
    (access === "private" || access === "protected" ? `${access} ` : "") + (home === "static" ? "static " : "");
  const start = docCommentOf(member, module) + modifiers;
  const key = module.plan.keys.of(member);
  if (access === "private" && member.kind !== "accessor") return [`${modifiers}${key};`];
  switch (member.kind) {
    case "function":
      return [`${start}${key}${signatureOf(member, module)};`];
    case "variable":
      return [`${start}${member.isConst ? "readonly " : ""}${key}: ${module.typeText(member.type)};`];
    case "namespace":
      return [`${start}readonly ${key}: ${module.typeText(module.types.Namespace)};`];
    case "accessor":
      return [
        ...(findHalf(member, "getter") ? [`${start}get ${key}(): ${module.typeText(readType(member))};`] : []),
        ...(findHalf(member, "setter")
          ? [`${modifiers}set ${key}(value: ${module.typeText(writeType(member))});`]
          : []),
      ];
  }
}

function parametersOf({ node, signature }: FunctionDefinition, module: Module): string {
  const parameters = node!.parameters.map(({ name, isRest }, at) => {
    const local = module.localName(name.text);
    if (isRest) return `...${local}: any[]`;
    return `${local}${at < signature.required ? "" : "?"}: ${module.typeText(signature.parameters[at])}`;
  });
  return `(${parameters.join(", ")})`;
}

export function signatureOf(definition: FunctionDefinition, module: Module): string {
  return `${parametersOf(definition, module)}: ${module.typeText(definition.signature.result)}`;
}
