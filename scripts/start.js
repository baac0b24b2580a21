// Plays the sample game without a browser, and says where to see it.
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";

const GAME = "corpus/apps/bricks";
const FRAMES = 910;
const screenshot = resolve("out/game.png");

mkdirSync("out", { recursive: true });
const command = ["dist/cli.cjs", "run", GAME, "--frames", String(FRAMES), "--screenshot", screenshot];
const { status } = spawnSync(process.execPath, command, { stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);

console.log(`Compiled ${GAME} and played ${FRAMES} frames. The last one is ${screenshot}
To play it in a browser, run this and open the address that it prints:

    node dist/cli.cjs serve ${GAME}

corpus/apps/viewer and corpus/apps/form play in the same way.`);
