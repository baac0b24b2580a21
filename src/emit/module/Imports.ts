import type { Unit } from "../../semantics/model.js";
import { quoted } from "../text/Code.js";

/** One of the program's files, or a module of the runtime. */
export type Origin = Unit | string;

/** Starts an origin that is the path of a module which the compiler generates. */
export const GENERATED = "/";

interface Binding {
  readonly local: string;
  isValue: boolean;
}

/** Where an import statement points, and what the export is called there. */
export type Resolver = (origin: Origin, exported: string, isValue: boolean) => { specifier: string; name: string };

export function relativeSpecifier(from: string, to: string, extension: string): string {
  let shared = 0;
  for (let at = 0; at < from.length && from[at] === to[at]; at++) if (from[at] === "/") shared = at + 1;
  const depth = from.slice(shared).split("/").length - 1;
  return (depth === 0 ? "./" : "../".repeat(depth)) + to.slice(shared) + extension;
}

/** What one module imports. A name is imported when it is first printed, so there are no others. */
export class Imports {
  readonly all = new Set<Unit>();
  readonly atLoad = new Set<Unit>();
  private readonly loadedRuntime = new Set<string>();
  private readonly bindings = new Map<Origin, Map<string, Binding>>();
  private readonly claim: (wanted: string, alternative: string) => string;

  constructor(claim: (wanted: string, alternative: string) => string) {
    this.claim = claim;
  }

  use(origin: Origin, exported: string, isValue: boolean, qualifier = ""): string {
    let names = this.bindings.get(origin);
    if (!names) this.bindings.set(origin, (names = new Map()));
    let binding = names.get(exported);
    if (!binding) {
      binding = { local: this.claim(exported, qualifier ? `${qualifier}_${exported}` : exported + "_"), isValue };
      names.set(exported, binding);
    }
    binding.isValue ||= isValue;
    if (isValue && typeof origin !== "string") this.all.add(origin);
    return binding.local;
  }

  /** Loads a module that nothing here may name as a value. */
  load(origin: Origin): void {
    if (typeof origin === "string") this.loadedRuntime.add(origin);
    else this.all.add(origin);
  }

  print(resolve: Resolver): string[] {
    const statements = new Map<string, { text: string; isValue: boolean }[]>();
    const namesOf = (specifier: string): { text: string; isValue: boolean }[] =>
      statements.get(specifier) ?? statements.set(specifier, []).get(specifier)!;
    const loaded = new Set([...this.all, ...this.loadedRuntime].map((origin) => resolve(origin, "", true).specifier));
    for (const specifier of loaded) namesOf(specifier);
    for (const [origin, names] of this.bindings) {
      for (const [exported, { local, isValue }] of names) {
        const { specifier, name } = resolve(origin, exported, isValue);
        namesOf(specifier).push({ text: name === local ? name : `${name} as ${local}`, isValue });
      }
    }
    const rank = (specifier: string): string => (specifier.startsWith(".") ? "1" : "0") + specifier;
    return [...statements]
      .sort(([a], [b]) => compare(rank(a), rank(b)))
      .map(([specifier, names]) => {
        if (names.length === 0) return `import ${quoted(specifier)};`;
        const onlyTypes = names.every((name) => !name.isValue);
        const list = names
          .sort((a, b) => compare(a.text.toLowerCase(), b.text.toLowerCase()))
          .map(({ text, isValue }) => (isValue || onlyTypes ? text : "type " + text));
        const statement = `import ${onlyTypes ? "type " : ""}{ ${list.join(", ")} } from ${quoted(specifier)};`;
        // TypeScript may drop an import of types alone, and the module would then never load.
        return onlyTypes && loaded.has(specifier) ? `import ${quoted(specifier)};\n${statement}` : statement;
      });
  }
}

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
