import type { BuiltinTable, BuiltinTables } from "../classes/builtinTable.js";
import { arrayTable } from "./arrayTable.js";
import { booleanTable, intTable, mathTable, numberTable, uintTable } from "./primitiveTables.js";
import { regExpTable, stringTable } from "./textTables.js";

const built = new Map<() => BuiltinTable, BuiltinTable>();

/** The tables and the property helpers import each other, so a table is built at its first use. */
function once(build: () => BuiltinTable): BuiltinTable {
  if (!built.has(build)) built.set(build, build());
  return built.get(build);
}

/** The exact members of the types whose values are JavaScript's own. */
export const builtinTables: BuiltinTables = {
  get Array() {
    return once(arrayTable);
  },
  get String() {
    return once(stringTable);
  },
  get Number() {
    return once(numberTable);
  },
  get int() {
    return once(intTable);
  },
  get uint() {
    return once(uintTable);
  },
  get Boolean() {
    return once(booleanTable);
  },
  get RegExp() {
    return once(regExpTable);
  },
  get Math() {
    return once(mathTable);
  },
};
