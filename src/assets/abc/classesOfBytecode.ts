import { frameScriptsOf } from "../../../runtime-shim/player/art/abc/frameScripts.js";
import {
  type Abc,
  type AbcClass,
  dottedNameOf,
  type Pool,
  type Trait,
} from "../../../runtime-shim/player/art/abc/model.js";
import { isDottedName } from "../../syntax/isName.js";
import type { ArtClass, ArtField } from "../art/ArtSource.js";
import { Signatures } from "./Signatures.js";

/** Everything that the packages of some blocks of bytecode define. `file` is what messages call their file. */
export function classesOfBytecode(blocks: readonly Abc[], file: string): ArtClass[] {
  const definitions = new Map<string, { traits: Trait[]; pool: Pool }>();
  const namespaces = new Map<string, string>();
  for (const { scripts, pool } of blocks) {
    for (const trait of scripts.flatMap(({ traits }) => traits)) {
      const name = dottedNameOf(trait.name);
      if (!isDottedName(name)) continue;
      const known = definitions.get(name);
      if (!known) definitions.set(name, { traits: [trait], pool });
      else if (known.traits.length === 1 && areHalves(known.traits[0], trait)) known.traits.push(trait);
      const value = "value" in trait ? trait.value?.value : undefined;
      if (value && typeof value === "object") namespaces.set(value.uri, name);
    }
  }
  return Array.from(definitions, ([name, { traits, pool }]): ArtClass => {
    const definition = traits[0].kind === "class" ? traits[0].definition : undefined;
    return {
      name,
      base: definition && dottedNameOf(definition.base),
      fields: definition ? fieldsOf(definition) : [],
      bytecode: {
        frameScripts: () => (definition ? frameScriptsOf(definition, pool) : []),
        signatures: (classes) => new Signatures(name, traits, { pool, file, namespaces, classes }),
        requiredArguments: definition?.construct.parameters.filter((each) => !each.defaultValue).length ?? 0,
      },
    };
  });
}

function areHalves(first: Trait, second: Trait): boolean {
  return [first.kind, second.kind].sort().join() === "get,set";
}

function fieldsOf({ traits }: AbcClass): ArtField[] {
  return traits.flatMap((trait) => {
    const { name, namespaces } = trait.name;
    if (trait.kind !== "var" || name === undefined || namespaces[0]?.kind !== "public") return [];
    return [{ name, type: dottedNameOf(trait.type) ?? "*" }];
  });
}
