/** The executable. It stays small, so that everything else can come from the code cache. */
import { CachedScript } from "../util/CachedScript.js";
import { distFile } from "../util/packageFiles.js";
import type * as commands from "./main.js";
import { tuneEngineForShortWork } from "./tuneEngine.js";

const args = process.argv.slice(2);
const [command] = args;
const onlyCompiles = command === "build" || command === "check";
// Watching is a series of short jobs, but `run` goes on to play the program.
if (onlyCompiles) tuneEngineForShortWork();
const script = onlyCompiles
  ? new CachedScript(distFile("compile.script"), command)
  : new CachedScript(distFile("commands.script"), command === "run" ? command : "other");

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
