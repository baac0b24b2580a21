import { diagnose, type Diagnostic } from "../diagnostics/Diagnostic.js";
import * as messages from "../diagnostics/messages/project.js";
import type { StageSettings } from "../project/Project.js";
import type { SourcePath } from "../project/SourcePath.js";
import { parseStageSetting, STAGE_SETTINGS } from "../project/stageSettings.js";
import { topLevelOf } from "../syntax/walk.js";
import type { ParsedFile } from "../semantics/ParsedFile.js";

/** What `[SWF]` and `[Frame]` in the entry file say. */
export interface DocumentMetadata {
  readonly stage: StageSettings;
  /** The file of the `factoryClass`. */
  readonly preloader: string | undefined;
  /** The files of the classes that `extraClass` names. */
  readonly extraClasses: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

export function readDocumentMetadata(
  { source, tree }: Pick<ParsedFile, "source" | "tree">,
  sourcePath: SourcePath,
): DocumentMetadata {
  const stage: StageSettings = {};
  const extraClasses: string[] = [];
  const diagnostics: Diagnostic[] = [];
  let preloader: string | undefined;

  const classes = topLevelOf(tree.statements).filter((statement) => statement.kind === "ClassDeclaration");
  for (const metadata of classes.flatMap((each) => each.metadata)) {
    for (const { key, value } of metadata.args) {
      const setting = metadata.name === "SWF" && STAGE_SETTINGS.find((name) => name === key);
      if (setting) {
        const parsed = parseStageSetting(setting, value);
        if (parsed !== undefined) stage[setting] = parsed;
        else diagnostics.push(diagnose(messages.invalidSetting(key, value), source, metadata));
      } else if (metadata.name === "Frame" && (key === "factoryClass" || key === "extraClass")) {
        const path = sourcePath.findQualified(value);
        if (!path) diagnostics.push(diagnose(messages.frameClassNotFound(value), source, metadata));
        else if (key === "factoryClass") preloader = path;
        else extraClasses.push(path);
      }
    }
  }
  return { stage, preloader, extraClasses, diagnostics };
}
