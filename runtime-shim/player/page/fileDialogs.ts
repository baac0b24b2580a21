import type { FileFilter } from "../../flash/net/FileFilter.js";
import { currentPlayer } from "../current.js";

/** Asks the person for files. A cancelled dialog gives none, and so does a headless run, which has nobody to ask. */
export function chooseFiles(filters: FileFilter[], multiple: boolean, chosen: (files: File[]) => void): void {
  const player = currentPlayer();
  if (player.host.headless) return void player.schedule(() => chosen([]));

  const patterns = (filters ?? [])
    .flatMap((filter) => filter.extension.split(";"))
    .map((pattern) => pattern.trim().replace(/^\*/, ""));
  const accept = patterns.some((pattern) => pattern === "" || pattern === ".*") ? "" : patterns.join(",");
  const input = Object.assign(document.createElement("input"), { type: "file", multiple, accept });
  const answer = new Promise<File[]>((resolve) => {
    input.onchange = input.oncancel = () => resolve([...input.files]);
  });
  input.click();
  player.after(answer, chosen);
}

/** Hands a file to the browser as a download. */
export function offerDownload(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  // The browser reads it a moment later, and doesn't say when.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
