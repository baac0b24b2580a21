import type { Asset } from "../assets/Asset.js";
import { ArtBuild } from "../assets/art/ArtBuild.js";
import type { ArtModuleOptions } from "../assets/art/ArtModule.js";
import { type ArtFileCache, ArtSources } from "../assets/art/ArtSources.js";
import { ProjectArt } from "../assets/art/ProjectArt.js";
import type { EmittedModule } from "../emit/emitProgram.js";
import type { Project } from "../project/Project.js";
import type { Sources } from "../semantics/analyze.js";
import type { Program } from "../semantics/model.js";
import { apiTable } from "../semantics/api/apiFile.js";
import { generatedModule } from "./entryModules.js";
import { parseFile } from "./ParsedFiles.js";

/** A project's art across its compilations: read once, and laid over the source paths of each. */
export class CompilerArt {
  readonly files: ProjectArt;
  private readonly project: Project;
  private readonly cache: ArtFileCache = new Map();

  constructor(project: Project) {
    this.project = project;
    this.files = new ProjectArt(project, apiTable());
  }

  over(written: Sources): ArtSources {
    const { project, files, cache } = this;
    return new ArtSources(
      files,
      written,
      apiTable(),
      (file, fragments) => parseFile(project, file.path, false, { ...file, fragments }),
      cache,
    );
  }

  link(program: Program, sources: ArtSources): ArtBuild {
    const build = new ArtBuild(this.project);
    build.link(program, sources);
    return build;
  }
}

export function printArt(
  builds: readonly ArtBuild[],
  options: ArtModuleOptions,
): { modules: EmittedModule[]; assets: Asset[] } {
  const printed = builds.flatMap(({ modules }) => modules.map((module) => ({ module, ...module.print(options) })));
  return {
    modules: printed.map(({ module, code }) => generatedModule(module.modulePath, code)),
    assets: printed.flatMap(({ assets }) => assets),
  };
}
