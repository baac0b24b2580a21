import type { Embed } from "../../assets/embed/Embed.js";
import { assetUrlCode } from "../../assets/Asset.js";
import type { ClassDefinition, VariableDefinition } from "../../semantics/model.js";
import type { Module } from "../module/Module.js";
import { quoted } from "../text/Code.js";
import { artImport } from "./art.js";

/** The value of a variable that has `[Embed]`. Its class is made once, at the top of the module. */
export function embeddedValue(variable: VariableDefinition, module: Module): string | undefined {
  const embed = module.options.embeds?.get(variable);
  if (!embed) return undefined;
  const call = printCall("embed", quoted(embed.className), embed, module);
  if (variable.type.tag === "String") {
    module.preamble.push(`${call};`);
    return quoted(embed.className.replace(/.*::/, ""));
  }
  const name = module.claim(variable.name);
  module.preamble.push(`const ${name} = ${call};`);
  return name;
}

/** The line of a class's static block that gives it the file of its `[Embed]`. */
export function embeddedLink(owner: ClassDefinition, module: Module): string[] {
  const embed = module.options.embeds?.get(owner);
  return embed ? [`${printCall("link", "this", embed, module)};`] : [];
}

function printCall(
  verb: "embed" | "link",
  first: string,
  { form, asset, art, options }: Embed,
  module: Module,
): string {
  const args = [first];
  if (art) args.push(artImport(art.modulePath, art.exportName, module), quoted(art.symbol));
  if (asset) args.push(assetUrlCode(asset, module.unit.modulePath, module.options));
  const fields = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  if (fields.length > 0) args.push(`{ ${fields.map(([key, value]) => `${key}: ${literal(value)}`).join(", ")} }`);
  return `${module.imports.use(art ? "art" : "embed", verb + form, true)}(${args.join(", ")})`;
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.join(", ")}]`;
  return typeof value === "string" ? quoted(value) : String(value);
}
