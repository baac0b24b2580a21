import { build } from "esbuild";
import { resolve } from "node:path";
import type { Page } from "playwright-core";
import { launchBrowser } from "../../test/support/launchBrowser.js";
import { median, whole } from "../measure.js";
import { workloadsFolder } from "../runSpeed.js";

interface FrameTime {
  script: number;
  total: number;
}

const FRAMES_PER_RUN = 30;
const HEAP_FRAMES = 10_000;

const playFrames = (page: Page, scene: string, frames: number): Promise<FrameTime> =>
  page.evaluate(`scenes.playFrames("${scene}", ${frames})`);

export async function benchRenderer(runs: number): Promise<void> {
  const entry = resolve(workloadsFolder, "../renderer/page/scenes.ts");
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    globalName: "scenes",
    target: "es2022",
  });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    console.log(`\nRenderer, in Chromium ${browser.version()}: ms a frame at 800x600`);
    await compare(page, runs, ["bitmaps", "5,000 moving Bitmaps"], ["byHand", "a drawImage loop by hand"]);
    await compare(page, runs, ["oneShape", "2,000 shapes, one moving"], ["allShapes", "all moving"]);
    await measureHeap(page);
    await measureGarbage(page);
  } finally {
    await browser.close();
  }
}

type Contender = [scene: string, label: string];

/** The two take turns, after a round of warming up. */
async function compare(page: Page, runs: number, ours: Contender, other: Contender): Promise<void> {
  const rounds: FrameTime[][] = [];
  for (let run = 0; run <= runs; run++) {
    rounds.push([await playFrames(page, ours[0], FRAMES_PER_RUN), await playFrames(page, other[0], FRAMES_PER_RUN)]);
  }
  const figures = (part: keyof FrameTime): string => {
    const [a, b] = [0, 1].map((side) => median(rounds.slice(1).map((round) => round[side][part])));
    return `${a.toFixed(2)} / ${b.toFixed(2)} = ${(a / b).toPrecision(3)}x`;
  };
  console.log(`  ${ours[1]} / ${other[1]}: ${figures("total")} (script alone ${figures("script")})`);
}

async function measureHeap(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const heapAfter = async (frames: number): Promise<number> => {
    await playFrames(page, "mixed", frames);
    await session.send("HeapProfiler.collectGarbage");
    return (await session.send("Runtime.getHeapUsage")).usedSize / 1024;
  };
  const before = await heapAfter(1000);
  const after = await heapAfter(HEAP_FRAMES);
  console.log(
    `  heap over 10,000 frames of 100 moving bitmaps and shapes: ${before.toFixed(0)} KB, then ${after.toFixed(0)} KB`,
  );
}

async function measureGarbage(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const garbageOf = async (scene: string): Promise<string> => {
    await session.send("HeapProfiler.startSampling", {
      samplingInterval: 256,
      includeObjectsCollectedByMinorGC: true,
      includeObjectsCollectedByMajorGC: true,
    });
    await playFrames(page, scene, FRAMES_PER_RUN);
    const { profile } = await session.send("HeapProfiler.stopSampling");
    const sizeOf = (node: typeof profile.head): number =>
      node.children.reduce((sum, child) => sum + sizeOf(child), node.selfSize);
    return whole(sizeOf(profile.head) / FRAMES_PER_RUN);
  };
  console.log(
    `  bytes allocated a frame: Bitmaps ${await garbageOf("bitmaps")}, by hand ${await garbageOf("byHand")}, all shapes ${await garbageOf("allShapes")}, one shape ${await garbageOf("oneShape")}`,
  );
}
