/** npm run conformance -- <folder> [list]. docs/testing.md describes the cases and the flags. */
import { Command } from "commander";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { wholeNumber } from "../../src/cli/options.js";
import { packageRoot } from "../../src/util/packageFiles.js";
import { printable } from "../../src/diagnostics/print.js";
import { findCases, readNames } from "./cases.js";
import { runJobs, serveJobs, WORKER_FLAG } from "./pool.js";
import { compareWithKnown, describeFailures, describeRate, type Results } from "./report.js";

interface Flags {
  filter?: string;
  show?: boolean;
  jobs: number;
  timeout: number;
  examples: number;
  pictures?: boolean;
  timeline?: boolean;
  known: string;
  promote?: boolean;
  failures?: string;
}

async function conform(root: string, list: string | undefined, flags: Flags): Promise<void> {
  const filter = new RegExp(flags.filter ?? "");
  const names = (list ? readNames(list) : findCases(root)).filter((name) => filter.test(name));
  if (names.length === 0) program.error("No case matches.", { exitCode: 2 });

  const listIs = (kind: string): boolean | undefined =>
    list === undefined ? undefined : basename(list).includes(kind);
  const rules = { pictures: flags.pictures ?? listIs("picture"), timeline: flags.timeline ?? listIs("timeline") };
  const scratch = mkdtempSync(join(tmpdir(), "as3ts-conformance-"));
  if (!flags.show) process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));
  const jobs = names.map((name) => ({ root, name, rules, scratch: join(scratch, name), explain: flags.show === true }));

  const outcomes = await runJobs(jobs, Math.min(flags.jobs, jobs.length), flags.timeout, (done) => {
    if (process.stderr.isTTY) process.stderr.write(done < jobs.length ? `${done}/${jobs.length}\r` : "\x1b[K");
  });
  const results = new Map(names.map((name, at) => [name, outcomes[at]]));

  if (flags.show) {
    for (const [name, { cause = "passes", detail = "", explanation = detail }] of results) {
      console.log(printable(`== ${name}: ${cause}\n${explanation}\nemitted code: ${join(scratch, name)}\n`));
    }
  } else {
    for (const line of describeFailures(results, flags.examples)) console.log(line);
  }
  if (flags.failures)
    writeNames(
      flags.failures,
      names.filter((name) => results.get(name)!.cause),
    );
  process.exitCode = holdToKnownFailures(results, flags) ? 0 : 1;
  console.log(describeRate(results));
}

/** The list may only shrink: true when just the listed cases fail. */
function holdToKnownFailures(results: Results, flags: Flags): boolean {
  const known = existsSync(flags.known) ? readNames(flags.known) : [];
  const { broken, mended } = compareWithKnown(results, new Set(known));
  const list = (title: string, names: string[]): void => {
    if (names.length > 0)
      console.log(`${names.length} ${title}:\n    ${names.slice(0, flags.examples).join("\n    ")}`);
  };
  if (known.length > 0) list("fail that are not known failures", broken);
  list(`known failures pass now, and ${flags.promote ? "are" : "--promote has them"} taken off the list`, mended);
  if (flags.promote && mended.length > 0)
    writeNames(
      flags.known,
      known.filter((name) => !mended.includes(name)),
    );
  return broken.length === 0 && (mended.length === 0 || flags.promote === true);
}

function writeNames(path: string, names: readonly string[]): void {
  writeFileSync(path, names.map((name) => `${name}\n`).join(""));
}

const program = new Command("npm run conformance --")
  .argument("<folder>", "the folder that holds the cases")
  .argument("[list]", "a file that names cases, one to a line; by default, every case in the folder")
  .option("-f, --filter <pattern>", "run only the cases whose names match a regular expression")
  .option("-s, --show", "print each case's differences in full, and keep its emitted code and screenshots")
  .option("-j, --jobs <count>", "how many cases run at once", wholeNumber(1), availableParallelism())
  .option("--timeout <seconds>", "the time limit of a case", wholeNumber(1), 30)
  .option("-e, --examples <count>", "how many cases to list under each cause", wholeNumber(0), 10)
  .option("--pictures", 'compare pictures too (the default without a list, or with "picture" in its name)')
  .option("--timeline", 'start from test.fla or its art (the default without a list, or with "timeline" in its name)')
  .option("--known <file>", "the list of known failures", join(packageRoot, "scripts/conformance/known-failures.txt"))
  .option("--promote", "take the cases that pass off that list")
  .option("--failures <file>", "write the names of the cases that fail")
  .action(conform);

if (process.argv.includes(WORKER_FLAG)) serveJobs();
else await program.parseAsync();
