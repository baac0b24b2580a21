// Lets `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const root = new URL("..", import.meta.url);

if (!existsSync(new URL("node_modules/.package-lock.json", root))) {
  const install = spawnSync("npm ci --include=dev", { cwd: root, stdio: "inherit", shell: true });
  process.exitCode = install.status ?? 1;
}
