/** Writes dist/: the command, the API, the runtime as JavaScript, and the table of the Flash API. */
import { buildApiTable } from "./apiTable.js";
import {
  buildBrowserPackages,
  buildCommand,
  buildLibraries,
  buildRuntimeModules,
  buildRuntimeScript,
  buildTrimmer,
  buildTypeScriptReader,
} from "./bundles.js";

const steps = [
  buildCommand,
  buildRuntimeScript,
  buildRuntimeModules,
  buildLibraries,
  buildTypeScriptReader,
  buildTrimmer,
  buildBrowserPackages,
  buildApiTable,
];

for (const result of await Promise.allSettled(steps.map((step) => step()))) {
  if (result.status === "fulfilled") continue;
  console.error(String(result.reason?.errors ? result.reason.message : result.reason?.stack));
  process.exitCode = 1;
}
