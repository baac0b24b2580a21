import type { StageSettings } from "../../project/Project.js";

/** What the files around a project's code need to know of it. */
export interface Outline {
  /** As people read it. It comes from a folder's name, so it may hold anything. */
  readonly title: string;
  readonly isLibrary: boolean;
  readonly stage: StageSettings;
  readonly parameters: Readonly<Record<string, string>>;
}

/** The module in src/ that exports the whole of a library. Its hyphen keeps it apart from every class's. */
export const LIBRARY_MODULE = "as3-library";
export const REPORT_PAGE = "migration-report.html";

export function packageNameOf({ title }: Outline): string {
  const words = title
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join("-").slice(0, 100) ?? "migrated-project";
}
