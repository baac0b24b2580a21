import { basename, extname, join } from "node:path";
import { ROOT_ID } from "../../../runtime-shim/player/art/model.js";
import type { Diagnostic } from "../../diagnostics/Diagnostic.js";
import * as messages from "../../diagnostics/messages/art.js";
import { aboutFile } from "../../project/Files.js";
import { isDottedName } from "../../syntax/isName.js";
import { displayPath } from "../../util/paths.js";
import type { Project, StageSettings } from "../../project/Project.js";
import { stemOf } from "../../project/SourcePath.js";
import type { ApiTable } from "../../semantics/apiTable.js";
import { flaArtSource } from "../fla/flaArtSource.js";
import type { ArtClass, ArtSource, Bytecode } from "./ArtSource.js";
import { readArtFile } from "./readArtFile.js";

/** A definition that a file of art has, or adds to. */
export interface ArtDefinition extends ArtClass {
  readonly source: ArtSource;
  /** Of its symbol. */
  readonly id: number | undefined;
  /** What its file is called if it is generated: a path inside the file of art. */
  readonly path: string;
  /** For a class of a FLA: what the SWF that was published from it has. */
  readonly published: Bytecode | undefined;
}

/** Flash's own library may be among a project's SWCs, and the runtime stands for that. */
const FLASH_PACKAGES = /^(flash|__AS3__|avmplus|avm2|adobe\.utils|authoring)\./;

/** The SWF, SWC and FLA files of a project, read once. */
export class ProjectArt {
  readonly sources: ArtSource[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** By dotted name. The first file that has a name wins. */
  readonly definitions = new Map<string, ArtDefinition>();
  /** What the main timeline's file says. */
  readonly stage: StageSettings = {};
  /** The files that were read. */
  readonly paths: readonly string[];
  private readonly published: ReadonlyMap<string, Bytecode | undefined>;

  constructor(project: Project, api: ApiTable) {
    const { fla, art, libraries } = project;
    const read = (path: string): ArtSource | undefined => {
      const source = readArtFile(project.files.host, path);
      if (!("code" in source)) return source;
      this.diagnostics.push(aboutFile(source, path));
      return undefined;
    };
    this.paths = [...new Set([fla?.swf ?? [], art, libraries].flat())];
    const published = fla?.swf ? read(fla.swf) : undefined;
    this.published = new Map(published?.classes.map(({ name, bytecode }) => [name, bytecode]));
    if (fla) this.sources.push(flaArtSource(project, published));
    for (const path of this.paths) if (path !== fla?.swf) this.sources.push(...[read(path) ?? []].flat());

    const main = fla ? undefined : this.sources.find(({ role }) => role === "document");
    const header = main && project.entry ? project.files.header(project.entry) : undefined;
    if (main && header?.name) {
      const name = [header.packageName || [], header.name].flat().join(".");
      this.sources[this.sources.indexOf(main)] = withDocumentClass(main, name);
      const { width, height, frameRate, backgroundColor } = main.art;
      this.stage = { width, height, backgroundColor, ...(frameRate > 0 && { frameRate }) };
    }
    for (const source of this.sources) this.add(source, api, project);
  }

  private add(source: ArtSource, api: ApiTable, { fla, entry }: Project): void {
    const { art, path: file } = source;
    this.diagnostics.push(...source.diagnostics);
    for (const each of source.classes) {
      const { name } = each;
      if (this.definitions.has(name) || Object.hasOwn(api.definitions, name) || FLASH_PACKAGES.test(name)) continue;
      if (!isDottedName(name)) {
        this.diagnostics.push(aboutFile(messages.unusableClassName(name, displayPath(file)), file));
        continue;
      }
      const path = entry && name === fla?.documentClass ? entry : `${join(file, ...name.split("."))}.as`;
      this.definitions.set(name, {
        ...each,
        published: this.published.get(name),
        source,
        path,
        id: Object.hasOwn(art.links, name) ? art.links[name] : undefined,
      });
    }
  }
}

/** Gives the main timeline to the entry's class, whatever the SWF called its own. */
function withDocumentClass(source: ArtSource, name: string): ArtSource {
  const { art, classes } = source;
  const links = Object.entries(art.links);
  const earlier = links.find(([, id]) => id === ROOT_ID)?.[0] ?? name;
  const kept = links.filter(([linked, id]) => id !== ROOT_ID && linked !== name);
  const others = classes.filter((each) => each.name !== earlier && each.name !== name);
  return {
    ...source,
    art: { ...art, links: Object.fromEntries([...kept, [name, ROOT_ID]]) },
    classes: [{ ...classes.find((each) => each.name === earlier), name }, ...others],
  };
}

/** A name for a file's generated module, of letters, digits and underscores. */
export function moduleStemOf(path: string): string {
  const stem = extname(path) ? stemOf(path) : basename(path);
  const words = stem.split(/[^A-Za-z\d]+/).filter(Boolean);
  return words.map((word, at) => (at === 0 ? word : word[0].toUpperCase() + word.slice(1))).join("") || "library";
}
