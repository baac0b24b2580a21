import { describe, expect, test } from "vitest";
import { Loader } from "../../runtime-shim/flash/display/Loader.js";
import { MovieClip } from "../../runtime-shim/flash/display/MovieClip.js";
import { URLRequest } from "../../runtime-shim/flash/net/URLRequest.js";
import { Timer } from "../../runtime-shim/flash/utils/Timer.js";
import { clearInterval } from "../../runtime-shim/flash/utils/clearInterval.js";
import { getTimer } from "../../runtime-shim/flash/utils/getTimer.js";
import { setInterval } from "../../runtime-shim/flash/utils/setInterval.js";
import { setTimeout } from "../../runtime-shim/flash/utils/setTimeout.js";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { onTestFinished } from "vitest";
import { runHeadless } from "../../runtime-shim/host/node.js";
import { fileStorage } from "../../runtime-shim/host/node/storage.js";
import { box, errorIdOf, runDocument } from "./support.js";

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), "as3ts-player-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe("frames", () => {
  test("have Flash's phases, and the first has no enterFrame", async () => {
    const { log } = await runDocument(
      (root, note) => {
        note(`${root.name} ${root.stage.stageWidth} ${root.loaderInfo.parameters.level}`);
        for (const type of ["addedToStage", "enterFrame", "frameConstructed", "exitFrame", "render"])
          root.addEventListener(type, () => note(type));
        root.loaderInfo.addEventListener("complete", () => note("complete"));
        root.stage.invalidate();
      },
      { frames: 2, width: 320, parameters: { level: "3" } },
    );
    expect(log.join()).toBe(
      "root1 320 3,addedToStage,frameConstructed,exitFrame,complete,render,enterFrame,frameConstructed,exitFrame",
    );
  });

  test("go on after an uncaught error, which gives status 1", async () => {
    const { log, errors, status } = await runDocument(
      (root, note) => {
        root.addEventListener("enterFrame", () => {
          throw new Error("broken");
        });
        root.addEventListener("enterFrame", () => note(getTimer()));
      },
      { frames: 3, frameRate: 10 },
    );
    expect([log, errors.length, status]).toEqual([[100, 200], 2, 1]);
  });

  test("a program can deal with its uncaught errors", async () => {
    const { log, status } = await runDocument((root, note) => {
      root.loaderInfo.uncaughtErrorEvents.addEventListener("uncaughtError", (event) => {
        note(event.error.errorID);
        event.preventDefault();
      });
      setTimeout(() => root.parent.parent.x, 10);
    });
    expect([log, status]).toEqual([[1009], 0]);
  });

  test("a request for a Context3D is refused with an event", async () => {
    const { log } = await runDocument(({ stage }, note) => {
      stage.stage3Ds[0].addEventListener("error", (event) => note(event.errorID));
      stage.stage3Ds[0].requestContext3D();
    });
    expect(log).toEqual([3702]);
  });

  test("input comes a frame at a time, and the last frame is saved", async () => {
    const screenshot = join(newFolder(), "new", "last.png");
    const input = [{ type: "Wait" }, { type: "MouseDown", pos: [3, 4], btn: "Left" }];
    const { log } = await runDocument(
      (root, note) => {
        root.stage.addEventListener("mouseDown", (event) => {
          note(getTimer());
          root.addChild(box(event.stageX, event.stageY, 1, 1));
        });
      },
      { frames: 2, frameRate: 10, width: 8, height: 6, input, screenshot },
    );
    const { width, data } = PNG.sync.read(readFileSync(screenshot));
    expect([log, width, data.readUIntBE((4 * 8 + 3) * 4, 3)]).toEqual([[200], 8, 0xff0000]);
  });

  test("a preloader plays in the document's place, and a document needn't be a display object", async () => {
    const log = [];
    class Plain {
      constructor() {
        log.push("plain");
      }
    }
    class Preloader extends MovieClip {
      constructor() {
        super();
        this.stop();
        log.push(this.totalFrames);
      }
    }
    await runHeadless(() => ({ documentClass: Plain, preloader: Preloader }), { frames: 1 });
    await runHeadless(() => Plain);
    expect(log).toEqual([2, "plain"]);
  });
});

describe("time", () => {
  test("timers run in order, and a new delay starts from the moment it is set", async () => {
    const { log } = await runDocument(
      (_, note) => {
        const timer = new Timer(80, 2);
        for (const type of ["timer", "timerComplete"])
          timer.addEventListener(type, () => note(`${type} ${getTimer()}`));
        timer.start();
        setTimeout(() => (timer.delay = 200), 100);
        const id = setInterval(
          (word) => {
            note(`${word} ${getTimer()}`);
            if (getTimer() > 200) clearInterval(id);
          },
          125,
          "beat",
        );
      },
      { frames: 100 },
    );
    expect(log).toEqual(["timer 80", "beat 125", "beat 250", "timer 300", "timerComplete 300"]);
  });

  test("without a frame count, a run lasts until nothing is pending, and doesn't wait", async () => {
    const { log } = await runDocument((_, note) => setTimeout(() => note(getTimer() >= 600_000), 600_000));
    expect(log).toEqual([true]);
  });

  test("a busy loop on getTimer ends", async () => {
    const { log } = await runDocument(
      (_, note) => {
        while (getTimer() < 5000);
        note("done");
      },
      { frames: 1 },
    );
    expect(log).toEqual(["done"]);
  });
});

describe("Loader", () => {
  async function load(name, bytes, after = () => {}) {
    const directory = newFolder();
    if (bytes) writeFileSync(join(directory, name), bytes);
    const { log, status } = await runDocument(
      (_, note) => {
        const loader = new Loader();
        const info = loader.contentLoaderInfo;
        for (const type of ["open", "progress", "init", "unload"]) info.addEventListener(type, () => note(type));
        info.addEventListener("ioError", (event) => note(event.errorID));
        info.addEventListener("complete", () => {
          note(`${info.contentType} ${loader.width} ${loader.content.bitmapData.transparent}`);
          loader.unload();
          note(errorIdOf(() => info.width));
        });
        loader.load(new URLRequest(name));
        after(loader);
      },
      { directory },
    );
    expect(status).toBe(0);
    return log;
  }
  const png = (colorType) => PNG.sync.write(new PNG({ width: 3, height: 2 }), { colorType });

  test("shows an image, which is transparent if its file is", async () => {
    expect(await load("a.png", png(6))).toEqual([
      "open",
      "progress",
      "progress",
      "init",
      "image/png 3 true",
      "unload",
      2099,
    ]);
    expect(await load("a.png", png(2))).toContain("image/png 3 false");
  });

  test("reports a missing, unknown or broken file, and nothing once closed", async () => {
    expect(await load("none.png")).toEqual([2035]);
    expect((await load("a.png", "<svg/>")).at(-1)).toBe(2124);
    expect((await load("a.png", png(6).subarray(0, 20))).at(-1)).toBe(2124);
    expect(await load("a.png", png(6), (loader) => loader.close())).toEqual([]);
  });
});

test("storage keeps any key inside its folder, and a failed write leaves the earlier value", () => {
  const folder = newFolder();
  const storage = fileStorage(join(folder, "saves"));
  storage.write("../a", "first");
  expect(() => storage.write("../a", null)).toThrow();
  expect([
    storage.read("../a"),
    storage.read("a"),
    readdirSync(folder),
    readdirSync(join(folder, "saves")).length,
  ]).toEqual(["first", null, ["saves"], 1]);
});
