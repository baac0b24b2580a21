import { readFileSync } from "node:fs";
import type { ApiDefinition, ApiTable } from "../apiTable.js";
import { distFile } from "../../util/packageFiles.js";

export const API_FILE = "api.tsv";

/** A line for each definition: its name, a tab, and its JSON. */
export function apiFileText({ definitions }: ApiTable): string {
  return Object.entries(definitions)
    .map(([name, definition]) => `${name}\t${JSON.stringify(definition)}`)
    .join("\n");
}

let table: ApiTable | undefined;

/** The runtime's API, as the package build extracted it. A program uses little of it, so each line is parsed when asked for. */
export function apiTable(): ApiTable {
  if (table) return table;
  const definitions: Record<string, ApiDefinition> = Object.create(null);
  for (const line of readFileSync(distFile(API_FILE), "latin1").split("\n")) {
    const tab = line.indexOf("\t");
    let parsed: ApiDefinition | undefined;
    const get = (): ApiDefinition => (parsed ??= JSON.parse(line.slice(tab + 1)) as ApiDefinition);
    Object.defineProperty(definitions, line.slice(0, tab), { get, enumerable: true });
  }
  return (table = { version: 1, definitions });
}
