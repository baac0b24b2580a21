import type { Host } from "../host/Host.js";

type Preparation = (host: Host) => Promise<unknown>;

const waiting: Preparation[] = [];
const started: Promise<unknown>[] = [];

/** Registers the fetching or decoding of an embedded asset. It is done once, before a document class is constructed. */
export function prepareBeforeStart(prepare: Preparation): void {
  waiting.push(prepare);
}

export async function prepareEmbeddedAssets(host: Host): Promise<void> {
  // One preparation may register another.
  do {
    for (const prepare of waiting.splice(0)) started.push(prepare(host));
    await Promise.all(started);
  } while (waiting.length > 0);
}
