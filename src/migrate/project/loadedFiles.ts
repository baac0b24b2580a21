import type { Asset } from "../../assets/Asset.js";
import type { Diagnostic } from "../../diagnostics/Diagnostic.js";
import { loadedFileNotFound } from "../../diagnostics/messages/migrate.js";
import { isInside, portableRelative } from "../../util/paths.js";
import type { Project } from "../../project/Project.js";
import type { Survey } from "../report/survey.js";

/** Sources, and what only the old tools or the old page read. */
const NOT_LOADED =
  /\.(as|mxml|swc|ane|fla|xfl|as3proj|iml|psd|ai|bat|cmd|sh|exe|dll|jar|air|apk|ipa|p12|pfx|pem|key|mobileprovision|html?|js|md)$|(-config|-app)\.xml$|(^|\/)(asconfig\.json|build\.(xml|properties)|pom\.xml|thumbs\.db)$|(^|\/)\./i;

/**
 * The files beside the old SWF, by their paths from there, which the program may load by a relative URL. An embedded
 * file counts only if one of the program's strings names it too. No link leads out of that folder.
 */
export function loadedFiles(
  project: Project,
  assets: readonly Asset[],
  fileNames: Survey["fileNames"],
): Map<string, string> {
  const { swfFolder, files } = project;
  const embedded = new Set(assets.map(({ source }) => source));
  const realFolder = files.host.realPath(swfFolder);
  const found = new Map<string, string>();
  for (const path of files.folders.filesBelow(swfFolder, /./)) {
    const url = portableRelative(swfFolder, path);
    if (NOT_LOADED.test(url) || !files.host.stat(path) || !isInside(realFolder, files.host.realPath(path))) continue;
    if (!embedded.has(path) || fileNames.some(({ text }) => names(text, url))) found.set(url, path);
  }
  return new Map([...found, ...project.copiedFiles]);
}

/** A warning for each string that names a file, but none of those at `urls`. */
export function filesNotFound(urls: readonly string[], fileNames: Survey["fileNames"]): Diagnostic[] {
  const lacking = fileNames.filter(({ text }) => !urls.some((url) => names(text, url)));
  return lacking.map(({ text, location }) => ({ ...loadedFileNotFound(text), location }));
}

/** The program may put a folder before the string. */
function names(text: string, url: string): boolean {
  return `/${url}`.endsWith(`/${text.replace(/^\.?\//, "")}`);
}
