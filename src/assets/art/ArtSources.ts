import type { Diagnostic } from "../../diagnostics/Diagnostic.js";
import { hasErrors } from "../../diagnostics/lists.js";
import type { Included } from "../../util/SourceText.js";
import type { LoadedSource, Sources } from "../../semantics/analyze.js";
import type { ApiTable } from "../../semantics/apiTable.js";
import type { Program } from "../../semantics/model.js";
import { dottedName, splitDottedName } from "../../semantics/types.js";
import type { File } from "../../syntax/tree.js";
import { type ArtFile, extendedFile, generatedFile } from "./ArtFiles.js";
import { ClassOutlines } from "./ClassOutlines.js";
import type { ArtDefinition, ProjectArt } from "./ProjectArt.js";
import { descendantsOf, placesOf } from "./symbols.js";

type Parsed = Omit<LoadedSource, "modulePath">;
export type ParseText = (file: Included, fragments?: ReadonlyMap<string, Included>) => Parsed;

/** What was made of each file, kept from one compilation to the next so that an unchanged file keeps its tree. */
export type ArtFileCache = Map<string, { file: ArtFile; from: File | undefined; parsed: Parsed }>;

/** The source paths as the analyzer sees them: with the classes that art generates, and what it adds to others. */
export class ArtSources implements Sources {
  readonly art: ProjectArt;
  readonly isExcluded: Sources["isExcluded"];
  private readonly written: Sources;
  private readonly parse: ParseText;
  private readonly cache: ArtFileCache;
  private readonly outlines: ClassOutlines;
  private readonly byPath = new Map<string, ArtDefinition>();
  private readonly generated = new Set<string>();
  private readonly fragmentPaths: ReadonlySet<string>;
  private readonly loaded = new Map<string, LoadedSource>();

  constructor(art: ProjectArt, written: Sources, api: ApiTable, parse: ParseText, cache: ArtFileCache) {
    this.art = art;
    this.written = written;
    this.parse = parse;
    this.cache = cache;
    this.isExcluded = written.isExcluded;
    this.fragmentPaths = new Set(
      art.sources.flatMap(({ fragments }) => [...(fragments?.values() ?? [])].map(({ path }) => path)),
    );
    this.outlines = new ClassOutlines(art, api, (name) => {
      const path = written.find(...splitDottedName(name));
      return path === undefined ? undefined : () => written.load(path);
    });
    for (const definition of art.definitions.values()) {
      const path = written.find(...splitDottedName(definition.name));
      this.byPath.set(path ?? definition.path, definition);
      if (!path) this.generated.add(definition.path);
    }
  }

  /** A document's linked classes are all part of the program, since code may ask for any by name. */
  get included(): string[] {
    const isLinked = ({ source, id }: ArtDefinition): boolean => source.role === "document" && id !== undefined;
    return [...this.art.definitions.values()].filter(isLinked).map((definition) => this.pathOf(definition));
  }

  isGenerated(path: string): boolean {
    return this.generated.has(path);
  }

  /** False for a generated file and for a frame script. */
  isOnDisk(path: string): boolean {
    return !this.generated.has(path) && !this.fragmentPaths.has(path);
  }

  pathOf({ name, path }: ArtDefinition): string {
    return this.written.find(...splitDottedName(name)) ?? path;
  }

  warningsOf(path: string): readonly Diagnostic[] {
    return this.cache.get(path)?.file.warnings ?? [];
  }

  find(packageName: string, name: string): string | undefined {
    const path = this.written.find(packageName, name);
    if (path || this.isExcluded?.(packageName, name)) return path;
    return this.art.definitions.get(dottedName(packageName, name))?.path;
  }

  load(path: string): LoadedSource {
    const definition = this.byPath.get(path);
    if (!definition) return this.written.load(path);
    if (!this.loaded.has(path)) this.loaded.set(path, this.make(path, definition));
    return this.loaded.get(path)!;
  }

  discard(path: string, tree: File): void {
    if (this.cache.get(path)?.parsed.tree === tree) this.cache.delete(path);
    this.loaded.delete(path);
    this.written.discard?.(path, tree);
  }

  /** The linked classes nearest below a symbol. Each of them has its own. */
  companionsOf({ source, id }: ArtDefinition): ArtDefinition[] {
    if (id === undefined) return [];
    const { art } = source;
    const linked = new Map(Object.entries(art.links).map(([name, each]) => [each, this.art.definitions.get(name)]));
    const inside = [...descendantsOf(art, id, false, (each) => !linked.get(each))];
    const byName = [id, ...inside].flatMap((each) =>
      placesOf(art.characters[each]).map(({ className }) => className ?? ""),
    );
    const all = [...inside.map((each) => linked.get(each)), ...byName.map((name) => this.art.definitions.get(name))];
    return [...new Set(all)].filter((each) => each !== undefined);
  }

  /** The files that the program's symbols place, and that its code doesn't reach. */
  missingFrom({ units }: Program): string[] {
    const present = new Set(units.map(({ source }) => source.path));
    const all = new Set(present);
    for (const path of all) {
      const definition = this.byPath.get(path);
      for (const companion of definition ? this.companionsOf(definition) : []) all.add(this.pathOf(companion));
    }
    return [...all].filter((path) => !present.has(path));
  }

  private make(path: string, definition: ArtDefinition): LoadedSource {
    const original = this.isGenerated(path) ? undefined : this.written.load(path);
    const isBroken = original && hasErrors(original.diagnostics);
    const file = original
      ? !isBroken && extendedFile(definition, original, this.outlines)
      : generatedFile(definition, this.outlines);
    let known = this.cache.get(path);
    if (!file) {
      this.cache.delete(path);
      return original!;
    }
    if (known?.file.text !== file.text || known.from !== original?.tree) {
      known = { file, from: original?.tree, parsed: this.parse(file, definition.source.fragments) };
      this.cache.set(path, known);
    }
    return { ...known.parsed, modulePath: original?.modulePath ?? definition.name.replaceAll(".", "/") };
  }
}
