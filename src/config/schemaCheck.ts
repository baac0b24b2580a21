import type { Node } from "jsonc-parser";

/** The part of JSON Schema that our own schemas use. */
export interface Schema {
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly pattern?: string;
  readonly examples?: readonly unknown[];
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly propertyNames?: Schema;
  readonly additionalProperties?: Schema | false;
}

export interface Mismatch {
  readonly node: Node;
  readonly reason: string;
}

/** It works on the syntax tree, so that a fault has a place. `label` is what a message calls the node. */
export function firstMismatch(node: Node, schema: Schema, label: string): Mismatch | undefined {
  const types = [schema.type ?? []].flat();
  if (types.length > 0 && !types.includes(node.type))
    return { node, reason: `${label} must be ${types.map(withArticle).join(" or ")}` };
  if (schema.enum && !schema.enum.includes(node.value))
    return { node, reason: `${label} must be one of ${schema.enum.map((each) => JSON.stringify(each)).join(", ")}` };
  if (schema.pattern && !new RegExp(schema.pattern, "u").test(node.value))
    return { node, reason: `${label} must be written like ${JSON.stringify(schema.examples?.[0])}` };

  for (const child of node.children ?? []) {
    const mismatch =
      node.type === "array" ? firstMismatch(child, schema.items ?? {}, `Each of ${label}`) : inProperty(child, schema);
    if (mismatch) return mismatch;
  }
  return undefined;
}

function inProperty({ children }: Node, schema: Schema): Mismatch | undefined {
  const [key, value] = children!;
  const { properties = {}, propertyNames = {}, additionalProperties = {} } = schema;
  const label = JSON.stringify(key.value);
  const own = Object.hasOwn(properties, key.value) ? properties[key.value] : additionalProperties;
  if (!own) return { node: key, reason: `${label} is not an option. They are ${Object.keys(properties).join(", ")}` };
  return firstMismatch(key, propertyNames, "This name") ?? firstMismatch(value, own, label);
}

function withArticle(type: string): string {
  return `${/^[ao]/.test(type) ? "an" : "a"} ${type}`;
}
