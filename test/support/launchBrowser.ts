import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const BROWSER_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/** The browser that CHROMIUM names, or one on PATH, or else the one that the package @sparticuz/chromium ships. */
export async function launchBrowser() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => BROWSER_NAMES.map((name) => join(folder, name)));
  const executablePath =
    process.env.CHROMIUM ||
    onPath.find(existsSync) ||
    (await (await import("@sparticuz/chromium")).default.executablePath());
  return chromium.launch({ executablePath });
}
