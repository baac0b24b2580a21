import { basename } from "node:path";
import { hasNestedFunction } from "../../../runtime-shim/player/art/abc/simpleCode.js";
import type { Diagnostic } from "../../diagnostics/Diagnostic.js";
import * as messages from "../../diagnostics/messages/art.js";
import { aboutFile } from "../../project/Files.js";
import { isDottedName, isName } from "../../syntax/isName.js";
import { displayPath } from "../../util/paths.js";
import type { Included, SourceText } from "../../util/SourceText.js";
import { splitDottedName } from "../../semantics/types.js";
import type { File } from "../../syntax/tree.js";
import { printStep, throwing } from "../abc/as3Text.js";
import { classIn, memberNamesOf, withAdditions } from "./additions.js";
import { packageFile, TypeNames } from "./classText.js";
import type { ClassOutlines } from "./ClassOutlines.js";
import type { ArtDefinition } from "./ProjectArt.js";
import { flashClassOf, namedChildrenOf, runsNestedFrame } from "./symbols.js";

/** The text to compile for a definition of art, and what to say if the program uses it. */
export interface ArtFile extends Included {
  readonly warnings: readonly Diagnostic[];
}

/** The file of a definition that the source paths lack. */
export function generatedFile(definition: ArtDefinition, outlines: ClassOutlines): ArtFile {
  const { name, path, source, id, bytecode } = definition;
  if (bytecode) {
    const { text, lost } = bytecode.signatures(outlines);
    const warning = messages.bytecodeOnly(name, displayPath(source.path), lost);
    return { path, text, warnings: lost.length > 0 ? [aboutFile(warning, source.path)] : [] };
  }
  const character = source.art.characters[id ?? -1];
  const types = new TypeNames(name);
  const base = definition.base ?? flashClassOf(character);
  const [, shortName] = splitDottedName(name);
  const { fields, registration } = partsOf(definition, types, outlines.inheritedBy(base), []);
  const lines = [...fields];
  if (character?.kind === "bitmap" && base === flashClassOf(character)) {
    const parameters = `width:int = ${character.width}, height:int = ${character.height}`;
    lines.push(`public function ${shortName}(${parameters}) {`, "\tsuper(width, height);", "}");
  } else if (registration) {
    lines.push("", `public function ${shortName}() {`, `\t${registration}`, "}");
  }
  const head = `public dynamic class ${shortName} extends ${isDottedName(base) ? types.of(base) : "Object"} {`;
  const body = lines.map((line) => line && `\t${line}`);
  const text = packageFile(name, [...types.imports, ...(definition.imports ?? [])], [head, ...body, "}"]);
  const { members } = definition;
  const warnings = unwrittenCodeOf(definition, outlines);
  return { path, text: members ? text.replace(/\t\}\n\}\n$/, () => `\n${members}\n\t}\n}\n`) : text, warnings };
}

/** A FLA's class is generated when no file has it, though the SWF may show that there was one. */
function unwrittenCodeOf({ name, source, published }: ArtDefinition, outlines: ClassOutlines): Diagnostic[] {
  const scripts = [...(source.fragments?.values() ?? [])].map(({ text }) => text).join("\n");
  const isFromFla = (member: string): boolean =>
    /frame\d+$|^__set/.test(member) || scripts.includes(member.split(" ").at(-1)!);
  const lost =
    published?.signatures(outlines).lost.filter((member) => member === "constructor" || !isFromFla(member)) ?? [];
  return lost.length > 0 ? [aboutFile(messages.classFileMissing(name, lost), source.path)] : [];
}

/** A file of the program with what its class's symbol adds. Undefined when that is nothing. */
export function extendedFile(
  stated: ArtDefinition,
  { source, tree }: { source: SourceText; tree: File },
  outlines: ClassOutlines,
): ArtFile | undefined {
  const found = classIn(tree);
  const { name, id } = stated;
  if (!found || found.node.isInterface || id === undefined) return undefined;
  // A decompiled class has its frame scripts in it already.
  const hasScripts = stated.frameScripts?.some(([, method]) => memberNamesOf(found.node).includes(method));
  const definition = hasScripts ? { ...stated, members: "", frameScripts: [] } : stated;
  const { art, path: artPath } = definition.source;
  const declared = outlines.inheritedBy(name);
  const types = new TypeNames(name);
  const hasFrames = declared.has("addFrameScript");
  const scripts = hasFrames
    ? (definition.bytecode?.frameScripts() ?? []).filter((each) => !declared.has(each.name))
    : [];
  const context = { self: "this", own: new Set<string>(), parameters: [], type: (dotted: string) => types.of(dotted) };
  const methods = scripts.map(({ name: method, frame, steps }) => {
    const lostCode = throwing(`The script of frame ${frame} of ${name}`, basename(artPath));
    const body = steps?.map((step) => printStep(step, { ...context, lostCode })) ?? [lostCode];
    return [`internal function ${method}():void {`, ...body.map((line) => `\t${line}`), "}"]
      .map((line) => `\t\t${line}`)
      .join("\n");
  });
  const { fields, registration } = partsOf(
    definition,
    types,
    declared,
    scripts.map((each) => [each.frame, each.name]),
  );
  const members = [definition.members || [], methods].flat().join("\n\n");
  if (fields.length === 0 && !members) return undefined;

  const imports = [...types.imports, ...(members ? (definition.imports ?? []) : [])];
  const additions = { imports, fields, members, registration, registersFirst: runsNestedFrame(art, id) };
  const lost = scripts.filter(({ steps }) => !steps || hasNestedFunction(steps)).map(({ frame }) => frame);
  const warnings =
    lost.length > 0 ? [aboutFile(messages.bytecodeFrameScripts(name, displayPath(artPath), lost), artPath)] : [];
  return { path: source.path, ...withAdditions(source, found, additions), warnings };
}

function partsOf(
  definition: ArtDefinition,
  types: TypeNames,
  declared: ReadonlySet<string>,
  moreScripts: readonly (readonly [frame: number, method: string])[],
): { fields: string[]; registration: string } {
  const { source, id, bytecode, frameScripts = [] } = definition;
  const children = id === undefined ? [] : namedChildrenOf(source.art, id);
  // Bytecode has all of a class's variables, those that its source has since dropped too.
  const isChild = ({ name }: { name: string }): boolean => !bytecode || children.some((child) => child.name === name);
  const fields = (definition.fields ?? children)
    .filter((field) => isName(field.name) && !declared.has(field.name) && isChild(field))
    .map(({ name, type }) => `public var ${name}:${isDottedName(type) ? types.of(type) : "*"};`);
  const pairs = [...frameScripts, ...moreScripts].map(([frame, method]) => `${frame - 1}, ${method}`);
  return { fields, registration: pairs.length > 0 ? `addFrameScript(${pairs.join(", ")});` : "" };
}
