import { basename } from "node:path";
import { unplayedIn } from "../../../runtime-shim/player/art/unplayedIn.js";
import type { Art } from "../../../runtime-shim/player/art/model.js";
import type { Diagnostic, Message } from "../../diagnostics/Diagnostic.js";
import * as messages from "../../diagnostics/messages/art.js";
import { aboutFile } from "../../project/Files.js";
import { foldName } from "../../project/Folders.js";
import { displayPath } from "../../util/paths.js";
import type { Project } from "../../project/Project.js";
import type { Program, Unit } from "../../semantics/model.js";
import { ArtLinks } from "./ArtLinks.js";
import { ArtModule } from "./ArtModule.js";
import type { ArtSources } from "./ArtSources.js";
import { type ArtDefinition, moduleStemOf } from "./ProjectArt.js";
import { fromSwfFile } from "./readArtFile.js";
import { fontSymbol } from "./symbols.js";

/** The art that one compilation uses: the modules to generate, and the classes that are linked to them. */
export class ArtBuild {
  readonly links = new ArtLinks();
  private readonly project: Project;
  private readonly suffix: string;
  /** By the path of the file of art. */
  private readonly byPath = new Map<string, ArtModule>();
  private readonly warnings: Diagnostic[] = [];

  /** `suffix` ends the names of its modules, and keeps them apart from another build's. */
  constructor(project: Project, suffix = "") {
    this.project = project;
    this.suffix = suffix;
  }

  get modules(): ArtModule[] {
    return [...this.byPath.values()].filter(({ used }) => used.size > 0);
  }

  get paths(): string[] {
    return [...this.byPath.keys()];
  }

  get diagnostics(): Diagnostic[] {
    const unplayed = [...this.byPath].flatMap(([path, module]) => {
      return unplayedIn(module.characters).map((what) =>
        aboutFile(messages.artNotPlayed(displayPath(path), what), path),
      );
    });
    return [...this.warnings, ...unplayed];
  }

  /** Links each class of the program that a file of art names. */
  link(program: Program, sources: ArtSources): void {
    const units = new Map(program.units.map((unit) => [unit.source.path, unit]));
    const unitOf = (definition: ArtDefinition): Unit | undefined => units.get(sources.pathOf(definition));
    const named = new Set(
      program.units.flatMap((unit) => (sources.isGenerated(unit.source.path) ? [] : [...unit.dependencies])),
    );
    for (const definition of sources.art.definitions.values()) {
      const { name, source, id } = definition;
      const unit = unitOf(definition);
      // A class that only other signatures mention is not the user's concern.
      if (unit && (id !== undefined || named.has(unit))) this.warnings.push(...sources.warningsOf(unit.source.path));
      const type = unit && id !== undefined ? program.find(name) : undefined;
      if (type?.kind !== "class" || type.unit !== unit) continue;
      const module = this.moduleOf(source.path, source.art);
      module.keepsFonts = source.role === "document";
      const companions = sources.companionsOf(definition).flatMap((each) => unitOf(each) ?? []);
      for (const companion of companions) if (companion !== unit) (unit!.dependencies as Set<Unit>).add(companion);
      const hasOwnCode = (other: string): boolean => {
        const found = program.find(other);
        const isWritten = (each: typeof type | undefined): boolean =>
          !!each?.unit &&
          ((!!each.construct?.node && !sources.isGenerated(each.unit.source.path)) || isWritten(each.base));
        return found?.kind === "class" && isWritten(found);
      };
      this.links.add({ type, module, name, companions }, hasOwnCode);
    }
  }

  /** The module for `[Embed(source, symbol)]`. As with mxmlc, the symbol comes without its code. */
  embed(path: string, symbol: string): ArtModule | Message {
    const art =
      this.byPath.get(path)?.art ??
      fromSwfFile(this.project.files.host, path, ({ art: read, exports }): Art => {
        const fonts = Object.entries(read.characters).flatMap(([id, character]) =>
          character.kind === "font" && character.glyphs.length > 0 ? [[fontSymbol(character), Number(id)]] : [],
        );
        const links = Object.entries({ ...exports, ...read.links }).filter(([, id]) => id in read.characters);
        return { ...read, links: Object.fromEntries([...fonts, ...links]) };
      });
    if ("code" in art) return art;
    const module = this.moduleOf(path, art);
    if (!Object.hasOwn(art.links, symbol))
      return messages.symbolNotFound(symbol, displayPath(path), Object.keys(art.links));
    module.used.add(symbol);
    return module;
  }

  private moduleOf(path: string, art: Art): ArtModule {
    let module = this.byPath.get(path);
    if (module) return module;
    const taken = [...this.byPath.values()].map(({ modulePath }) => foldName(basename(modulePath)));
    const wanted = moduleStemOf(path) + this.suffix;
    let stem = wanted;
    for (let count = 2; taken.includes(foldName(stem)); count++) stem = `${wanted}${count}`;
    this.byPath.set(path, (module = new ArtModule(art, stem, basename(path))));
    return module;
  }
}
