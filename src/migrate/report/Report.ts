import { basename, sep } from "node:path";
import type { BuildResult } from "../../compiler/Compiler.js";
import type { Diagnostic } from "../../diagnostics/Diagnostic.js";
import { counted } from "../../diagnostics/print.js";
import { displayPath, isInside, portableRelative } from "../../util/paths.js";
import type { Project } from "../../project/Project.js";
import type { SourceLocation } from "../../util/SourceText.js";
import { addTo } from "../../util/maps.js";
import type { Outline } from "../project/Outline.js";
import type { Survey } from "./survey.js";

export interface Place {
  /** Below its source root. */
  readonly file: string;
  readonly line: number;
  readonly lineText: string;
}

export interface Finding {
  readonly text: string;
  /** What to do about it. */
  readonly advice: string | undefined;
  readonly places: readonly Place[];
}

export interface Report {
  readonly title: string;
  /** Sentences that say what was converted. */
  readonly summary: readonly string[];
  readonly modules: readonly { readonly source: string; readonly module: string; readonly lines: number }[];
  /** Those put in public/. */
  readonly loadedFiles: readonly string[];
  readonly missingApis: readonly Finding[];
  readonly differences: readonly Finding[];
  readonly warnings: readonly Finding[];
}

export interface ReportFacts {
  readonly project: Project;
  readonly outline: Outline;
  readonly build: BuildResult;
  readonly survey: Survey;
  readonly diagnostics: readonly Diagnostic[];
  readonly runtimeFiles: number;
  readonly loadedFiles: readonly string[];
}

const MISSING_ADVICE =
  "The code compiles, and throws an error if it gets there. Remove the use, or replace it with a web API.";
const LONGEST_EXCERPT = 160;

export function makeReport(facts: ReportFacts): Report {
  const { project, outline, build, survey, diagnostics, loadedFiles } = facts;
  const shown = (path: string): string => {
    const root = [...project.sourcePaths, project.root].find((folder) => isInside(folder, path));
    return root ? portableRelative(root, path) : basename(path);
  };
  const placesOf = (locations: readonly SourceLocation[]): Place[] => {
    const places = locations.map(({ path, line, lineText }) => ({
      file: shown(path),
      line,
      lineText: lineText.trim().slice(0, LONGEST_EXCERPT),
    }));
    const distinct = new Map(places.map((place) => [`${place.file}:${place.line}`, place]));
    return [...distinct.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  };
  const findingsOf = (list: readonly Diagnostic[], advice?: string): Finding[] =>
    groupedByText(list).map((group) => ({
      text: withoutFolders(group[0].text, project),
      advice: advice ?? group[0].hint,
      places: placesOf(group.flatMap(({ location }) => location ?? [])),
    }));

  const modules = build.modules.flatMap(({ unit, modulePath }) => {
    if (!unit) return [];
    const lines = unit.source.text.trimEnd().split("\n").length;
    return [{ source: shown(unit.source.path), module: `src/${modulePath}.ts`, lines }];
  });
  const lines = modules.reduce((sum, module) => sum + module.lines, 0);
  const kind = project.entry ? `a program that starts at ${shown(project.entry)}` : "a library";
  const isMissing = ({ code }: Diagnostic): boolean => code === "missing-api";
  return {
    title: outline.title,
    summary: [
      `Converted ${counted(modules.length, "file")} (${counted(lines, "line")}) as ${kind}.`,
      `Copied ${counted(build.assets.length, "embedded file")}, ${counted(loadedFiles.length, "file")} that it may load, and ${counted(facts.runtimeFiles, "file")} of the runtime.`,
    ],
    modules,
    loadedFiles,
    missingApis: findingsOf(diagnostics.filter(isMissing), MISSING_ADVICE),
    differences: [...survey.differences].map(([{ text, advice }, found]) => ({
      text,
      advice,
      places: placesOf(found),
    })),
    warnings: findingsOf(diagnostics.filter((each) => !isMissing(each))),
  };
}

/** A message spells a path from the working folder, which is no part of the input. */
function withoutFolders(text: string, { root, sourcePaths }: Project): string {
  const spellings = [root, ...sourcePaths].flatMap((folder) => [folder + sep, displayPath(folder) + sep]);
  return spellings.reduce((shorter, spelling) => shorter.replaceAll(` ${spelling}`, " "), ` ${text}`).slice(1);
}

function groupedByText(diagnostics: readonly Diagnostic[]): Diagnostic[][] {
  const groups = new Map<string, Diagnostic[]>();
  for (const each of diagnostics) addTo(groups, each.text, each);
  return [...groups.values()];
}

/** The report's lists of findings, under their headings. */
export function sectionsOf({ missingApis, differences, warnings }: Report): [heading: string, readonly Finding[]][] {
  return [
    ["Flash APIs that are missing", missingApis],
    ["Differences from Flash that this code can meet", differences],
    ["Warnings", warnings],
  ];
}
