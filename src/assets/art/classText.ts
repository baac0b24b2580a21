/** The parts of the AS3 files that art becomes. */
import { splitDottedName } from "../../semantics/types.js";

/** The types that one file names. Each is written in full, so that no other import can make it ambiguous. */
export class TypeNames {
  readonly imports = new Set<string>();
  private readonly owner: string;

  constructor(owner: string) {
    this.owner = owner;
  }

  of(dotted: string): string {
    if (dotted === this.owner) return splitDottedName(dotted)[1];
    if (dotted.includes(".")) this.imports.add(dotted);
    return dotted;
  }
}

export function importLines(imports: Iterable<string>): string[] {
  return [...new Set(imports)].sort().map((name) => `import ${name};`);
}

export function packageFile(dotted: string, imports: Iterable<string>, lines: readonly string[]): string {
  const [packageName] = splitDottedName(dotted);
  const body = [...importLines(imports), "", ...lines].filter((line, at, all) => line || !all[at - 1]?.endsWith("{"));
  return `package ${packageName && `${packageName} `}{\n${body.map((line) => line && `\t${line}`).join("\n")}\n}\n`;
}
