/** Finds and checks `[Native]`, which says that a file's definition comes from JavaScript. */
import type { ParsedFile } from "../semantics/ParsedFile.js";
import { diagnose, type Message } from "../diagnostics/Diagnostic.js";
import * as messages from "../diagnostics/messages/port.js";
import { isCompiled, isRelative, resolveImport } from "./loadScript.js";
import type { Files } from "../project/Files.js";
import type { NativeBinding } from "../semantics/model.js";
import type { Metadata, Span, Statement } from "../syntax/tree.js";
import { topLevelOf } from "../syntax/walk.js";

const DOTTED_NAME = /^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*$/;

type Declaration = Extract<Statement, { metadata: unknown }>;

/** Gives the file back as it is, unless it has the tag. */
export function withNative(file: ParsedFile, files: Files): ParsedFile {
  const { source, tree } = file;
  if (!/\[\s*Native\b/.test(source.text)) return file;
  const declarations = declarationsIn(tree.statements);
  const tagged = declarations.flatMap(withMembers).find(tagOf);
  if (!tagged) return file;

  const tag = tagOf(tagged)!;
  const diagnostics = [...file.diagnostics];
  const report = (message: Message, span: Span = tag): void => void diagnostics.push(diagnose(message, source, span));
  const args = Object.fromEntries(tag.args.map(({ key, value }) => [key || "module", value]));
  const native: NativeBinding = { module: args.module, name: args.global ?? args.name };
  const fault = faultOf(args, tagged, declarations);
  if (fault) report(messages.invalidNative(fault));
  else for (const name of withMembers(tagged).flatMap(namesWithCode)) report(messages.nativeWithCode(name.text), name);

  const imports = new Map<string, string>();
  const isLocal = native.module !== undefined && isRelative(native.module);
  if (isLocal) {
    const path = resolveImport(files, source.path, native.module!);
    if (path && isCompiled(path)) imports.set(native.module!, path);
    else report(messages.importNotFound(native.module!));
  }
  return {
    ...file,
    diagnostics,
    dependsOnFolders: file.dependsOnFolders || isLocal,
    foreign: { imports, assets: new Map(), native },
  };
}

function declarationsIn(statements: readonly Statement[]): Declaration[] {
  return topLevelOf(statements).filter((statement) => "modifiers" in statement);
}

function withMembers(node: Declaration): Declaration[] {
  return node.kind === "ClassDeclaration" ? [node, ...declarationsIn(node.body.statements)] : [node];
}

function tagOf(node: Declaration): Metadata | undefined {
  return node.metadata.find(({ name }) => name === "Native");
}

function faultOf(args: Record<string, string>, tagged: Declaration, all: readonly Declaration[]): string | undefined {
  const unknown = Object.keys(args).find((key) => !["module", "name", "global"].includes(key));
  if (unknown) return `has no argument "${unknown}"`;
  if (!args.module === !args.global || (args.global && args.name)) return "takes either a module or a global";
  const name = args.global ?? args.name;
  if (name !== undefined && !DOTTED_NAME.test(name)) return `can't find anything by the name "${name}"`;
  if (!all.includes(tagged)) return "can't stand on a member";
  if (all.length > 1 || (tagged.kind === "VariableDeclaration" && tagged.variables.length > 1)) {
    return "needs its definition to be alone in the file";
  }
  const isValue =
    tagged.kind === "VariableDeclaration" ? tagged.isConst : tagged.kind === "FunctionDeclaration" && !tagged.accessor;
  return isValue || (tagged.kind === "ClassDeclaration" && !tagged.isInterface)
    ? undefined
    : "is for a class, a function or a constant";
}

function namesWithCode(node: Declaration): (Span & { text: string })[] {
  if (node.kind === "VariableDeclaration") return node.variables.flatMap((each) => (each.initializer ? each.name : []));
  return node.kind === "FunctionDeclaration" && node.body?.statements.length ? [node.name] : [];
}
