import type { Host } from "../../host/Host.js";
import { prepareBeforeStart } from "../embeddedAssets.js";
import { fromBase64 } from "../net/base64.js";
import { readBody } from "../net/readBody.js";

/** Reads a file before the document class starts, and hands it to `use`, which is waited for too. */
export function readEmbedded(url: URL, use: (bytes: Uint8Array, host: Host) => unknown): void {
  prepareBeforeStart(async (host) => {
    try {
      await use(await readBytes(url, host), host);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`Can't load the embedded file ${url.href.slice(0, 200)}: ${reason}`, { cause });
    }
  });
}

/** Gives a function that returns what `convert` made of the file. */
export function embeddedValue<T>(url: URL, convert: (bytes: Uint8Array, host: Host) => T | Promise<T>): () => T {
  let ready: { value: T };
  readEmbedded(url, async (bytes, host) => (ready = { value: await convert(bytes, host) }));
  return () => {
    if (ready) return ready.value;
    throw new Error(`The embedded file ${url.href.slice(0, 200)} was used before the program started.`);
  };
}

export async function readBytes(url: URL, host: Host): Promise<Uint8Array> {
  // Bundlers put a small file into its address.
  const inline = /^data:[^,]*;base64,/.exec(url.href);
  if (inline) return fromBase64(url.href.slice(inline[0].length));
  const response = await host.fetch({ url: url.href });
  if (response.status >= 400) throw new Error(`HTTP status ${response.status}`);
  return readBody(response);
}
