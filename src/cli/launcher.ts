/** The executable. It stays small, so that everything else can come from the code cache. */
import { CachedScript } from "../util/CachedScript.js";
import { distFile } from "../util/packageFiles.js";
import type * as commands from "./main.js";
import { tuneEngineForShortWork } from "./tuneEngine.js";

const args = process.argv.slice(2);
const onlyCompiles = args[0] === "build" || args[0] === "check";
const purpose = onlyCompiles || args[0] === "run" ? args[0] : "other";
// `run` goes on to play the program, which is long work.
if (onlyCompiles) tuneEngineForShortWork();
const script = new CachedScript(distFile("commands.script"), purpose);

void script
  .instantiate<typeof commands>()
  .main(args)
  .then((status) => {
    process.exitCode = status;
    // A call that compiled nothing would leave a cache without the compiler in it.
    if (status === 0 && !args.some((arg) => /^(help|-h|--help|-V|--version)$/.test(arg)))
      script.saveCache(process.cpuUsage().user);
    // Node would first finish collecting garbage and optimising code. Windows may still be printing.
    const isDone = onlyCompiles && !args.some((arg) => /^(--watch|-[a-z]*w)/.test(arg));
    if (isDone && process.platform !== "win32") process.exit();
  });
