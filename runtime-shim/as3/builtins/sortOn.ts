import { isPrimitive, stringOf } from "../conversions.js";
import { getProperty, isIn } from "../properties/access.js";
import { int } from "../toplevel/int.js";
import { arrange, comparisonOf, itemsOf, orderOf, SORT_DESCENDING, type Comparison } from "./sort.js";

interface Field {
  name: string;
  options: number;
}

/** `list.sortOn(names, options)`: one name or an Array of them, and options for all or an Array with some for each. */
export function sortOn(list: any[], names: any, options: any = 0, ..._ignored: any[]): any {
  const fields = fieldsOf(names, options);
  const sharedOptions = fields[0]?.options ?? 0;
  const items = itemsOf(list);
  if (fields.length !== 1) {
    return arrange(list, items, (item) => item !== undefined, byFields(items, fields, sharedOptions), sharedOptions);
  }
  const compare = orderOf(keysOf(items, fields[0].name), sharedOptions);
  return arrange(list, items, (item) => !isPrimitive(item), compare, sharedOptions);
}

function fieldsOf(names: any, options: any): Field[] {
  if (typeof names === "string") return [{ name: names, options: int(options) }];
  if (!Array.isArray(names)) return [];
  const optionsAt = (index: number): number => {
    if (!Array.isArray(options)) return int(options);
    return options.length === names.length ? int(options[index]) : 0;
  };
  return Array.from(names, (name, index) => ({ name: stringOf(name), options: optionsAt(index) }));
}

function keysOf(items: any[], name: string): any[] {
  return items.map((item) => (isPrimitive(item) ? undefined : getProperty(item, name)));
}

function byFields(items: any[], fields: Field[], sharedOptions: number): Comparison {
  const comparisons = fields.map((field) => byField(items, field));
  return (first, second) => {
    const [a, b] = [isPrimitive(items[first]), isPrimitive(items[second])];
    if (a || b) return signed(Number(a) - Number(b), sharedOptions);
    for (const compare of comparisons) {
      const result = compare(first, second);
      if (result !== 0) return result;
    }
    return 0;
  };
}

/** Values come first, then undefined, then objects that lack the property. */
function byField(items: any[], { name, options }: Field): Comparison {
  const keys = keysOf(items, name);
  const compareValues = comparisonOf(keys, options);
  const rank = (index: number): number => (keys[index] !== undefined ? 0 : isIn(name, items[index]) ? 1 : 2);
  return (first, second) => {
    const [a, b] = [rank(first), rank(second)];
    return signed(a || b ? a - b : compareValues(first, second), options);
  };
}

function signed(result: number, options: number): number {
  return options & SORT_DESCENDING ? -result : result;
}
