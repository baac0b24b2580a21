import { basename, dirname, join } from "node:path";
import { hasErrors } from "../../diagnostics/lists.js";
import type { Project } from "../../project/Project.js";
import { SourceText, type Included } from "../../util/SourceText.js";
import { addTo } from "../../util/maps.js";
import type { ArtClass } from "../art/ArtSource.js";
import type { FlaDocument, LibraryItem } from "../../project/fla/FlaDocument.js";
import { BODY_INDENT, MEMBER_INDENT, splitScript } from "./splitScript.js";
import { scriptsOf, type KeyframeInScene } from "../../project/fla/timelines.js";

/** What Flash imports into every frame script. */
const IMPLICIT_IMPORTS = [
  "adobe.utils",
  ...`accessibility desktop display errors events external filters geom globalization media net net.drm printing profiler
      sampler sensors system text text.engine text.ime ui utils xml`
    .split(/\s+/)
    .map((name) => `flash.${name}`),
].map((name) => `${name}.*`);

/** A script's name in diagnostics and source maps. It passes for a file in the document's folder, as `include` needs. */
export function scriptPath(
  document: FlaDocument,
  item: LibraryItem | undefined,
  { scene, layer, keyframe }: KeyframeInScene,
): string {
  const place = `${item ? `symbol '${item.name}'` : scene.name}, layer '${layer.name}', frame ${keyframe.index + 1}`;
  const shown = place.replace(/[/\\]/g, " > ").replace(/[\p{Cc}\u2028\u2029]/gu, " ");
  const name = dirname(document.path) === document.folder ? basename(document.path) : document.name;
  return join(document.folder, `${name} (${shown})`);
}

export type ScriptMembers = Pick<ArtClass, "imports" | "members" | "frameScripts"> & {
  readonly declared: ReadonlySet<string>;
};

/** Turns the scripts of one document's timelines into members of their classes. */
export class FrameScripts {
  readonly fragments = new Map<string, Included>();
  private readonly document: FlaDocument;
  private readonly project: Project;
  private readonly paths = new Set<string>();

  constructor(document: FlaDocument, project: Project) {
    this.document = document;
    this.project = project;
  }

  /** Without an item, those of the main timeline. */
  membersOf(item: LibraryItem | undefined): ScriptMembers {
    const declared = new Set<string>();
    const head: Included[] = [];
    const functions: Included[] = [];
    const bodies = new Map<number, Included[]>();
    for (const script of scriptsOf((item ?? this.document).scenes)) {
      const source = new SourceText(this.uniquePath(scriptPath(this.document, item, script)), script.keyframe.script);
      const parts = splitScript(source, declared, {
        defines: new Map(Object.entries(this.project.defines)),
        readInclude: this.readInclude,
      });
      head.push(...parts.head);
      functions.push(...parts.functions);
      for (const part of parts.body) addTo(bodies, script.frame, part);
    }
    const methods = Array.from(bodies, ([frame, body]) => {
      return `${MEMBER_INDENT}internal function frame${frame}():* {\n${this.included(body, BODY_INDENT)}\n${MEMBER_INDENT}}`;
    });
    const blocks = [
      this.included(head, MEMBER_INDENT),
      ...functions.map((each) => this.included([each], MEMBER_INDENT)),
      ...methods,
    ];
    const members = blocks.filter(Boolean).join("\n\n");
    const frameScripts = Array.from(bodies.keys(), (frame) => [frame, `frame${frame}`] as const);
    return members === "" ? { declared } : { declared, imports: IMPLICIT_IMPORTS, members, frameScripts };
  }

  private readonly readInclude = (written: string, fromPath: string): Included | undefined => {
    const { files } = this.project;
    const path = files.folders.resolve(dirname(fromPath), written);
    if (path === undefined) return undefined;
    const { text, diagnostics } = files.text(path);
    // A file that can't be read counts as missing here, so that its class's own parse reports why.
    return hasErrors(diagnostics) ? undefined : { path, text };
  };

  /** Layers may share a name. */
  private uniquePath(wanted: string): string {
    let path = wanted;
    for (let count = 2; this.paths.has(path); count++) path = `${wanted} ${count}`;
    this.paths.add(path);
    return path;
  }

  private included(fragments: readonly Included[], indent: string): string {
    const lines = fragments.map((fragment) => {
      const name = `frame script ${this.fragments.size + 1}`;
      this.fragments.set(name, fragment);
      return `${indent}include "${name}"`;
    });
    return lines.join("\n");
  }
}
