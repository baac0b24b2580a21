/** npm run mutations -- [count] [first seed]. With a count of 1 it prints the mutated file too. */
import { runTrial } from "./trials.js";

const [count = 100_000, first = 0] = process.argv.slice(2).map(Number);
const totals: Record<string, number> = {};
const causes = new Set<string>();

for (let seed = first; seed < first + count; seed++) {
  const { outcome, detail, path, bytes } = runTrial(seed);
  totals[outcome] = (totals[outcome] ?? 0) + 1;
  if (count === 1) console.log(`${path}:\n${Buffer.from(bytes)}\n${detail ?? ""}`);
  const cause = detail?.split("\n", outcome === "crash" ? 4 : 2).join("\n");
  if (cause && !causes.has(cause)) console.log(`seed ${seed}, ${path}: ${outcome}: ${cause}`);
  if (cause) causes.add(cause);
  if ((seed + 1) % 5000 === 0) console.error(`Tried up to seed ${seed}`);
}
console.log(totals);
process.exitCode = causes.size > 0 ? 1 : 0;
