import { ProjectError, type Project } from "../project/Project.js";
import { SOURCE_FILE } from "../project/SourcePath.js";
import type { Compiler } from "./Compiler.js";

/** Classes come from these too, and are read once in a compiler's life. */
const ART_FILE = /\.(swf|swc|fla|xfl)$/i;

/** A compiler that is kept in step with its files, the project file among them. */
export class LiveProject {
  private readonly open: () => Compiler;
  private current: Compiler;
  /** What the changes since the last successful loading call for. */
  private needs: "nothing" | "comparing" | "replacing" = "nothing";

  /** `open` loads the project, now and whenever its shape may have changed. */
  constructor(open: () => Compiler) {
    this.open = open;
    this.current = open();
  }

  /** As it was when it last loaded. */
  get project(): Project {
    return this.current.project;
  }

  /** Says that these files have changed, appeared or gone. */
  invalidate(paths: readonly string[]): void {
    const { files, fla } = this.project;
    const headerOf = (path: string): string => (SOURCE_FILE.test(path) ? JSON.stringify(files.header(path)) : "");
    for (const path of paths) {
      const before = files.isKnown(path) && headerOf(path);
      this.current.invalidate(path);
      if (ART_FILE.test(path) || (fla && !SOURCE_FILE.test(path))) this.needs = "replacing";
      // The source roots and the document class are chosen by the files' headers.
      else if (this.needs === "nothing" && (!before || before !== headerOf(path))) this.needs = "comparing";
    }
  }

  /** The compiler for the files as they are now, or what keeps them from making a project. */
  compiler(): Compiler | ProjectError {
    if (this.needs === "nothing") return this.current;
    try {
      const fresh = this.open();
      if (this.needs === "replacing" || setUpOf(fresh) !== setUpOf(this.current)) this.current = fresh;
    } catch (error) {
      if (error instanceof ProjectError) return error;
      throw error;
    }
    this.needs = "nothing";
    return this.current;
  }
}

function setUpOf({ project, options }: Compiler): string {
  return JSON.stringify([
    { ...project, files: undefined, choices: undefined, fla: project.fla && { ...project.fla, document: undefined } },
    options,
  ]);
}
