import { sectionsOf, type Finding, type Report } from "./Report.js";

const MOST_FINDINGS = 12;
const MOST_PLACES = 2;

/** The report for a terminal, with its long lists cut short. */
export function reportText(report: Report): string {
  const sections = sectionsOf(report).map(([heading, findings]) => {
    if (findings.length === 0) return `${heading}: none`;
    const shown = findings.slice(0, MOST_FINDINGS);
    const more = findings.length - shown.length;
    const lines = shown.flatMap((finding, index) => findingLines(finding, shown[index + 1]));
    return [`${heading}: ${findings.length}`, ...lines, ...(more > 0 ? [`  and ${more} more`] : [])].join("\n");
  });
  return [report.summary.join("\n"), ...sections].join("\n\n");
}

/** Advice that several findings in a row share comes once, after the last. */
function findingLines({ text, advice, places }: Finding, next: Finding | undefined): string[] {
  const first = places.slice(0, MOST_PLACES).map(({ file, line }) => `${file}:${line}`);
  const more = places.length - first.length;
  return [
    `  - ${text}`,
    ...(first.length > 0 ? [`    at ${first.join(", ")}${more > 0 ? ` and ${more} more` : ""}`] : []),
    ...(advice && advice !== next?.advice ? [`    What to do: ${advice}`] : []),
  ];
}
