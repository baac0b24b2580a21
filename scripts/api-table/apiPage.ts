/** Writes docs/flash-api.md from the API table and the list of Flash's names. */
import { flashNames } from "../../src/semantics/api/flashNames.js";
import type { ApiDefinition, ApiTable } from "../../src/semantics/apiTable.js";
import { splitDottedName } from "../../src/semantics/types.js";

interface PackageRows {
  provided: string[];
  partial: [name: string, notes: string[]][];
  missing: string[];
}

const code = (names: Iterable<string>): string => [...names].map((name) => `\`${name}\``).join(", ");

function notesOn(definition: ApiDefinition): string[] {
  if (!("members" in definition)) return definition.shortfall ? [definition.shortfall] : [];
  const missing = new Set(definition.members.flatMap(({ kind, name }) => (kind === "missing" ? name : [])));
  const notes = Object.entries(definition.partial ?? {}).map(([names, note]) =>
    names ? `${code(names.split(", "))}: ${note}` : note,
  );
  return missing.size > 0 ? [`Lacks ${code(missing)}`, ...notes] : notes;
}

function groupByPackage({ definitions }: ApiTable): Map<string, PackageRows> {
  const names = [...new Set([...Object.keys(definitions), ...flashNames()])].sort();
  const packageNames = new Set(names.map((dotted) => splitDottedName(dotted)[0]).sort());
  const packages = new Map<string, PackageRows>();
  for (const name of packageNames) packages.set(name, { provided: [], partial: [], missing: [] });
  for (const dotted of names) {
    const [packageName, name] = splitDottedName(dotted);
    const rows = packages.get(packageName)!;
    const notes = Object.hasOwn(definitions, dotted) ? notesOn(definitions[dotted]) : undefined;
    if (!notes) rows.missing.push(name);
    else if (notes.length === 0) rows.provided.push(name);
    else rows.partial.push([name, notes]);
  }
  return packages;
}

function section(packageName: string, { provided, partial, missing }: PackageRows): string[] {
  const cell = (notes: string[]): string => notes.map((note) => `${note.replace(/\.$/, "")}.`).join("<br>");
  const rows = partial.map(([name, notes]) => `| \`${name}\` | ${cell(notes).replaceAll("|", "\\|")} |`);
  return [
    `## ${packageName || "Top level"}`,
    provided.length > 0 ? `**Provided:** ${code(provided)}` : [],
    rows.length > 0 ? ["| Partial | What falls short |", "| --- | --- |", ...rows].join("\n") : [],
    missing.length > 0 ? `**Missing:** ${code(missing)}` : [],
  ].flat();
}

export function apiPage(table: ApiTable): string {
  const packages = groupByPackage(table);
  const count = (status: keyof PackageRows): number =>
    [...packages.values()].flatMap((rows): unknown[] => rows[status]).length;
  const introduction = [
    "# Flash API coverage",
    "<!-- Written by `npm run docs:api` from the runtime's source. Edit that, not this page. -->",
    `Of the classes, interfaces, functions and constants below, the runtime provides ${count("provided")} in full and ` +
      `${count("partial")} in part, and lacks ${count("missing")}. The list covers Flash Player 30, AIR and the \`fl\` components.`,
    "Code that uses a missing class or member compiles with a `missing-api` warning, and throws only when it is " +
      "reached. The same goes for any name under `flash`, `mx`, `spark`, `fl`, `air` or `adobe` that isn't listed. " +
      "To supply one yourself, put its `.as` file on a source path: your sources win over the runtime.",
  ];
  return `${[...introduction, ...[...packages].flatMap(([name, rows]) => section(name, rows))].join("\n\n")}\n`;
}
