import { dirname } from "node:path";
import { Files } from "../project/Files.js";
import { standIn } from "../project/ported.js";
import { sourceRootOf } from "../project/SourcePath.js";
import { addTo } from "../util/maps.js";
import { portableRelative } from "../util/paths.js";
import { BundledProgram, type Setting } from "./BundledProgram.js";

/** Groups the files that an application imports into programs, by their source roots. */
export class Programs {
  private readonly setting: Setting;
  private readonly imported: () => string[];
  private readonly programs = new Map<string, BundledProgram>();
  private owners: Map<string, BundledProgram> | undefined;

  constructor(setting: Setting, imported: () => string[]) {
    this.setting = setting;
    this.imported = imported;
  }

  all(): BundledProgram[] {
    return [...new Set(this.group().values())];
  }

  /** The first that has read the file. */
  userOf(path: string): BundledProgram | undefined {
    return this.all().find((program) => program.build().result.files.includes(path));
  }

  /** The one that answers for an import of the file. */
  ownerOf(path: string): BundledProgram | undefined {
    const file = standIn(new Files(), path);
    return this.group().get(file) ?? this.userOf(file);
  }

  /** The one that a module's address names. */
  named(name: string): BundledProgram | undefined {
    return this.all().find(({ sourceRoot }) => this.nameOf(sourceRoot) === name);
  }

  /** Tells each program of a file that has changed, appeared or gone. */
  invalidate(path: string): void {
    for (const program of this.programs.values()) program.invalidate(path);
    this.regroup();
  }

  /** Call it when the application imports other files. */
  regroup(): void {
    this.owners = undefined;
  }

  private nameOf(sourceRoot: string): string {
    return (
      portableRelative(this.setting.root, sourceRoot).replace(/[^A-Za-z\d]/g, (unit) =>
        unit === "/" ? "-" : `_${unit.charCodeAt(0)}`,
      ) || "_"
    );
  }

  /** Gives each imported file the program of its source root, or the first that has that root as a library. */
  private group(): Map<string, BundledProgram> {
    if (this.owners) return this.owners;
    const files = new Files();
    const imported = new Set(this.imported().map((path) => standIn(files, path)));
    const byRoot = new Map<string, string[]>();
    for (const path of [...imported].filter((each) => files.host.stat(each)).sort()) {
      const sourceRoot = sourceRootOf(files, path) ?? dirname(path);
      addTo(byRoot, sourceRoot, path);
    }
    const owners = new Map<string, BundledProgram>();
    for (const [sourceRoot, paths] of byRoot) {
      if (this.programs.has(sourceRoot)) continue;
      const program = new BundledProgram(sourceRoot, this.nameOf(sourceRoot), this.setting);
      this.programs.set(sourceRoot, program);
      program.setEntries(paths);
    }
    const roots = [...byRoot.keys()];
    const reach = new Map(roots.map((sourceRoot) => [sourceRoot, this.programs.get(sourceRoot)!.sourcePaths]));
    const taken = new Set<string>();
    // A root that another has as a library reaches fewer of the others.
    const reached = (sourceRoot: string): string[] =>
      roots.filter((other) => other === sourceRoot || reach.get(sourceRoot)!.includes(other));
    for (const sourceRoot of roots.toSorted((a, b) => reached(b).length - reached(a).length)) {
      if (taken.has(sourceRoot)) continue;
      const own = [sourceRoot, ...reached(sourceRoot)].filter((each) => !taken.has(each) && taken.add(each));
      const program = this.programs.get(sourceRoot)!;
      program.setEntries(own.flatMap((each) => byRoot.get(each)!));
      for (const path of program.entries) owners.set(path, program);
    }
    return (this.owners = owners);
  }
}
