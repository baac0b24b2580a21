/** The JavaScript names of what a file declares. */
import type { Definition, Unit } from "../semantics/model.js";
import { capitalised } from "../util/strings.js";

const RESERVED_WORDS =
  "arguments await break case catch class const continue debugger default delete do else enum eval export extends " +
  "false finally for function if implements import in instanceof interface let new null package private protected " +
  "public return static super switch this throw true try typeof var void while with yield";
/** Emitted code relies on these globals. */
const GLOBALS = "Array Boolean Function Infinity Math NaN Number Object RegExp String URL globalThis undefined";
const RESERVED = new Set(`${RESERVED_WORDS} ${GLOBALS}`.split(" "));
const TYPE_KEYWORDS = new Set("any bigint boolean never number object string symbol unknown".split(" "));

export function isReserved(name: string): boolean {
  return RESERVED.has(name);
}

/** `wanted`, or the first of `wanted2`, `wanted3`... that is free. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = wanted + number;
  return name;
}

/** The module-level names of one file. An accessor's halves, and a variable's setter, are functions. */
export class ModuleNames {
  readonly taken = new Set<string>();
  private readonly names = new Map<Definition, string>();
  private readonly setters = new Map<Definition, string>();

  constructor(unit: Unit) {
    for (const definition of unit.definitions) {
      const { name } = definition;
      const clashes = isReserved(name) || (definition.kind === "class" && TYPE_KEYWORDS.has(name));
      if (definition.kind !== "accessor") this.names.set(definition, this.claim(clashes ? name + "_" : name));
    }
    for (const definition of unit.definitions) {
      const stem = capitalised(definition.name);
      if (definition.kind === "accessor") {
        if (definition.getter) this.names.set(definition.getter, this.claim("get" + stem));
        if (definition.setter) this.names.set(definition.setter, this.claim("set" + stem));
      } else if (definition.kind === "variable" && definition.home === "package") {
        this.setters.set(definition, this.claim("set" + stem));
      }
    }
  }

  private claim(wanted: string): string {
    const name = freeName(wanted, (each) => this.taken.has(each));
    this.taken.add(name);
    return name;
  }

  of(definition: Definition): string {
    return this.names.get(definition) ?? definition.name;
  }

  /** Another module can't assign to an imported variable, so it calls this function. */
  setterOf(variable: Definition): string {
    return this.setters.get(variable)!;
  }
}

const namesByUnit = new WeakMap<Unit["tree"], ModuleNames>();

export function moduleNamesOf(unit: Unit): ModuleNames {
  let names = namesByUnit.get(unit.tree);
  if (!names) namesByUnit.set(unit.tree, (names = new ModuleNames(unit)));
  return names;
}
