import { expect, test } from "vitest";
import { as3ts, folderWith } from "../support/built.js";
import { runTrial } from "../../scripts/mutations/trials.js";

// `npm run mutations` runs 100,000.
test("mutated sources and project files give diagnostics or a build, never a crash or a hang", () => {
  const trials = Array.from({ length: 800 }, (_, seed) => ({ seed, ...runTrial(seed) }));
  const failures = trials.filter(({ outcome }) => outcome === "crash" || outcome === "hang");
  expect(failures.map(({ seed, detail }) => `seed ${seed}: ${detail}`)).toEqual([]);
  for (const wanted of ["compiled", "diagnosed"])
    expect(trials.filter(({ outcome }) => outcome === wanted).length).toBeGreaterThan(150);
});

test.each([
  ["try {} catch (error = Error) {}", "1:21: error"],
  ["namespace a = 'x'; namespace a = 'y';", "1:30: error duplicate-definition"],
])("%s is refused, even when not strict", (text, message) => {
  expect(as3ts(["run", "Test.as", "--no-strict"], folderWith({ "Test.as": text })).stderr).toContain(
    `Test.as:${message}`,
  );
});
