import { dirname } from "node:path";
import { diagnose, type Diagnostic, type Message } from "../../diagnostics/Diagnostic.js";
import * as messages from "../../diagnostics/messages/embed.js";
import { displayPath } from "../../util/paths.js";
import type { Project } from "../../project/Project.js";
import type { ClassDefinition, Definition, Program, Unit } from "../../semantics/model.js";
import { qualifiedName } from "../../semantics/types.js";
import type { Metadata } from "../../syntax/tree.js";
import { ArtBuild } from "../art/ArtBuild.js";
import type { ArtLinks } from "../art/ArtLinks.js";
import type { Asset } from "../Asset.js";
import { AssetCopies } from "./AssetCopies.js";
import type { Embed, EmbedArguments } from "./Embed.js";
import { fontUsage, usageOf } from "./embedOptions.js";
import { kindOfFile, unmetFormat, type FileKind } from "./fileKinds.js";

const MAX_EMBED_BYTES = 256 * 1024 * 1024;

/** What a class must extend to hold each form. A symbol's base depends on the symbol. */
const BASES: Partial<Record<Embed["form"], readonly string[]>> = {
  Bitmap: ["flash.display::Bitmap", "flash.display::BitmapData"],
  BitmapSprite: ["mx.core::SpriteAsset"],
  Sound: ["flash.media::Sound"],
  Font: ["flash.text::Font"],
  SystemFont: ["flash.text::Font"],
  Bytes: ["flash.utils::ByteArray"],
  Movie: ["mx.core::MovieClipLoaderAsset"],
};

export interface Embeds {
  /** By the variable or class that has the tag. */
  readonly byDefinition: ReadonlyMap<Definition, Embed>;
  /** The files that ported code names with `new URL`, by their paths. */
  readonly ofScripts: ReadonlyMap<string, Asset>;
  readonly assets: readonly Asset[];
  /** The symbols and fonts that come from SWF files. */
  readonly art: ArtBuild;
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds the file of each `[Embed]` in a program, and says what it becomes. */
export function findEmbeds(program: Program, project: Project, links: ArtLinks): Embeds {
  const finder = new EmbedFinder(project);
  for (const unit of program.units) {
    if (!unit.source.text.includes("Embed")) continue;
    for (const definition of unit.definitions.flatMap(withMembers)) {
      const tag = definition.metadata.findLast(({ name }) => name === "Embed");
      // Decompilers write such a tag on each linked class, and the art that it stands for is then here already.
      if (definition.kind === "class" && links.symbolOf(definition)) continue;
      if (tag) finder.add(definition, tag, unit);
    }
  }
  const named = program.units.flatMap(({ foreign }) => [...(foreign?.assets.values() ?? [])]);
  const ofScripts = new Map(named.map((path) => [path, finder.copies.of(path)]));
  const { byDefinition, copies, art, diagnostics } = finder;
  return { byDefinition, ofScripts, assets: copies.all, art, diagnostics: [...diagnostics, ...art.diagnostics] };
}

function withMembers(definition: Definition): Definition[] {
  if (definition.kind !== "class") return [definition];
  return [definition, ...[...definition.staticMembers.values(), ...definition.instanceMembers.values()].flat()];
}

class EmbedFinder {
  readonly byDefinition = new Map<Definition, Embed>();
  readonly diagnostics: Diagnostic[] = [];
  readonly copies: AssetCopies;
  readonly art: ArtBuild;
  private readonly project: Project;
  /** In `var a:Class, b:Class`, only the first variable gets the file. */
  private readonly usedTags = new Set<Metadata>();

  constructor(project: Project) {
    this.project = project;
    this.copies = new AssetCopies(project);
    this.art = new ArtBuild(project, "Symbols");
  }

  add(definition: Definition, tag: Metadata, { source }: Unit): void {
    if (this.usedTags.has(tag)) return;
    this.usedTags.add(tag);
    const report = (message: Message): void => void this.diagnostics.push(diagnose(message, source, tag));
    const args: EmbedArguments = Object.fromEntries(tag.args.map(({ key, value }) => [key || "source", value]));
    const found = misuseOf(definition) ?? this.read(args, dirname(source.partAt(tag.start).path), report);
    if ("code" in found) return report(found);
    const mismatch = definition.kind === "class" && mismatchOf(definition, found.form);
    if (mismatch) return report(mismatch);
    const { owner, name } = definition;
    const className = definition.kind === "class" ? qualifiedName(definition) : `${qualifiedName(owner!)}_${name}`;
    this.byDefinition.set(definition, { ...found, className });
  }

  private read(
    args: EmbedArguments,
    folder: string,
    warn: (message: Message) => void,
  ): Omit<Embed, "className"> | Message {
    const { source: written, systemFont, mimeType } = args;
    if (written === undefined) {
      if (systemFont === undefined) return messages.embedWithoutSource();
      warn(messages.systemFontEmbed(systemFont));
      const usage = fontUsage(args);
      return "code" in usage ? usage : { form: "SystemFont", options: { ...usage.options, systemFont } };
    }
    const folders = this.foldersFor(written, folder);
    const path = this.resolve(written, folders);
    if (!path) {
      const [, file, symbol] = /^(.+?)#(.+)$/.exec(written) ?? [];
      if (file) return this.read({ ...args, source: file, symbol }, folder, warn);
      return messages.embedNotFound(
        written,
        folders.map((each) => displayPath(each)),
      );
    }
    const kind = kindOfFile(path, mimeType);
    if (!kind) return messages.unknownEmbedType(mimeType ?? written);
    const usage = usageOf(kind, args);
    if ("code" in usage) return usage;
    if (kind === "other") {
      warn(messages.embedNotProvided(written));
      return usage;
    }
    if (usage.form === "Symbol") {
      const symbol = String(usage.options!.symbol);
      const module = this.art.embed(path, symbol);
      if ("code" in module) return module;
      return { form: "Symbol", art: { modulePath: module.modulePath, exportName: module.exportName, symbol } };
    }
    const fault = this.faultOf(path, kind);
    return fault ? messages.unreadableEmbed(written, fault) : { ...usage, asset: this.copies.of(path) };
  }

  /** A leading slash means a source root. Any other path starts at the file, and then at the roots. */
  private foldersFor(written: string, folder: string): string[] {
    const { sourcePaths } = this.project;
    return [...new Set(/^[/\\]/.test(written) ? sourcePaths : [folder, ...sourcePaths])];
  }

  private resolve(written: string, bases: readonly string[]): string | undefined {
    const { files } = this.project;
    const below = bases.map((base) => files.folders.resolve(base, `./${written}`));
    const absolute = files.folders.resolve(bases[0], written);
    return [...below, absolute].find((path) => path !== undefined && !files.isFolder(path));
  }

  private faultOf(path: string, kind: FileKind): string | undefined {
    const { host } = this.project.files;
    const size = host.stat(path)?.size;
    if (size === undefined) return "it is not a regular file";
    if (size > MAX_EMBED_BYTES) return `it has ${size} bytes, and the limit is ${MAX_EMBED_BYTES}`;
    try {
      const format = unmetFormat(kind, host.read(path));
      return format && `it is not ${format}`;
    } catch (error) {
      return (error as Error).message;
    }
  }
}

function misuseOf(definition: Definition): Message | undefined {
  if (definition.kind === "class" && !definition.isInterface) return undefined;
  if (definition.kind !== "variable" || !definition.owner) return messages.misplacedEmbed();
  if (definition.nodes[0].initializer) return messages.embedWithValue(definition.name);
  const { tag } = definition.type;
  return tag === "Class" || tag === "String" ? undefined : messages.embedOfWrongType(definition.name);
}

function mismatchOf(definition: ClassDefinition, form: Embed["form"]): Message | undefined {
  if (form === "Xml") return messages.xmlEmbedOnClass();
  if (form === "Missing") return messages.unconvertibleClassEmbed(definition.name);
  const bases = BASES[form];
  if (!bases) return undefined;
  for (let base = definition.base; base; base = base.base) {
    if (base.missing || bases.includes(qualifiedName(base))) return undefined;
  }
  return messages.embedOfWrongBase(
    definition.name,
    bases.map((name) => name.replace("::", ".")),
  );
}
