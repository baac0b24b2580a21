import type { FileFilter } from "../../flash/net/FileFilter.js";
import { currentPlayer } from "../current.js";

/** Asks the person for files. A cancelled dialog gives none. */
export function chooseFiles(filters: FileFilter[], multiple: boolean, chosen: (files: File[]) => void): void {
  const player = currentPlayer();
  const { headless, dialogs } = player.host;
  if (headless) {
    const files = dialogs?.open(filters ?? []) ?? [];
    return void player.schedule(() => chosen(multiple ? files : files.slice(0, 1)));
  }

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

/** Hands a file to the browser as a download. Null when it was refused. */
export function offerFile(name: string, bytes: Uint8Array): File {
  const { headless, dialogs } = currentPlayer().host;
  const file = new File([bytes as BlobPart], name);
  if (headless) return dialogs?.save(name, bytes) ? file : null;
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  // The browser reads it a moment later, and doesn't say when.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return file;
}
