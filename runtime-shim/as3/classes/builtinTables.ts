import { builtinTables } from "../builtins/members.js";
import { functionTable } from "../functions/functionTable.js";
import { objectTable } from "../properties/objectTable.js";
import { int } from "../toplevel/int.js";
import { uint } from "../toplevel/uint.js";
import type { BuiltinTable } from "./builtinTable.js";

let tables: Map<unknown, BuiltinTable>;

/** The exact members of a class whose values are JavaScript's own, and undefined for any other class. */
export function builtinTableOf(type: unknown): BuiltinTable | undefined {
  // Built on first use, because the tables import the helpers that import this.
  tables ??= new Map<unknown, BuiltinTable>([
    [Object, objectTable],
    [Function, functionTable],
    [Array, builtinTables.Array],
    [String, builtinTables.String],
    [Number, builtinTables.Number],
    [Boolean, builtinTables.Boolean],
    [RegExp, builtinTables.RegExp],
    [Math, builtinTables.Math],
    [int, builtinTables.int],
    [uint, builtinTables.uint],
  ]);
  return tables.get(type);
}
