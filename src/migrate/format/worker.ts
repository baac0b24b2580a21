import { parentPort } from "node:worker_threads";
import { formatModule } from "./formatModule.js";
import type { Unformatted } from "./Formatted.js";

parentPort!.on("message", async (module: Unformatted) => parentPort!.postMessage(await formatModule(module)));
