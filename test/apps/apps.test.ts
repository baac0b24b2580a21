import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { PNG } from "pngjs";
import { describe, expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { node, packageRoot } from "../support/built.js";
import { appFolder, colorsIn, eventually, mouseOf, pixelBecomes } from "./support.js";

const { play } = useBrowser();

describe("the game", () => {
  const PADDLE = 0x7df9ff;
  const PADDLE_Y = 358;
  const LOW_BRICK = 0xa78bfa;
  const LIFE = 0xff5c8a;

  test("answers the mouse and the keys, breaks bricks and takes a life", async () => {
    const app = await play(appFolder("bricks"));
    const { keyboard } = app.page;
    const mouse = await mouseOf(app);
    const lowBricks = async () =>
      (await colorsIn(app, 59, 190, 580)).filter((color, x) => x % 58 === 0 && color === LOW_BRICK).length;

    // The demo plays itself. A click then builds a new wall.
    await eventually(lowBricks).toBeLessThan(10);
    await mouse.click(320, 300);
    await eventually(lowBricks).toBe(10);

    await mouse.move(500, 300);
    await pixelBecomes(app, 500, PADDLE_Y, PADDLE);
    await pixelBecomes(app, 500, 346, 0xffffff);
    expect(await app.pixel(500, PADDLE_Y)).toBe(PADDLE);
    expect(await app.pixel(320, PADDLE_Y)).not.toBe(PADDLE);

    await keyboard.down("ArrowLeft");
    await pixelBecomes(app, 8, PADDLE_Y, PADDLE);
    await keyboard.up("ArrowLeft");

    // Serve, and run from the ball.
    await pixelBecomes(app, 562, 18, LIFE);
    await keyboard.press("Space");
    await mouse.move(630, 300);
    await pixelBecomes(app, 562, 18, 0x070918);
    await pixelBecomes(app, 582, 18, LIFE);
    expect(await lowBricks()).toBeLessThan(10);
    expect(app.errors).toEqual([]);
  });

  test("is played by npm start, which says where the picture is", () => {
    const { status, stdout } = node(["scripts/start.js"]);
    const screenshot = join(packageRoot, "out/game.png");
    expect(status).toBe(0);
    expect(stdout).toContain(screenshot);
    const { data, width, height } = PNG.sync.read(readFileSync(screenshot));
    const row = (y: number) => Array.from({ length: width }, (_, x) => data.readUIntBE((y * width + x) * 4, 3));
    expect([width, height]).toEqual([640, 400]);
    expect(row(PADDLE_Y)).toContain(PADDLE);
    expect(row(190).filter((color) => color === LOW_BRICK).length).toBeLessThan(400);
  });
});

describe("the image viewer", () => {
  const SKY = { dawn: 0xffd9b0, noon: 0xa8e0ff, dunes: 0xffeec2, dusk: 0xf2788f, night: 0x16224d };
  const ACCENT = 0x4da3ff;
  const PLAIN = 0x343946;
  const BAR_Y = 170;
  const shows = (app, name: keyof typeof SKY) => pixelBecomes(app, 90, 40, SKY[name]);
  const thumbnail = (index: number) => [116 + 102 * index, 390] as const;

  async function open() {
    const app = await play(appFolder("viewer"));
    await shows(app, "dawn");
    return { app, mouse: await mouseOf(app) };
  }

  /** Serves the first half of a file, and when told sends the rest or hangs up. */
  async function slowServer(app, name: string) {
    const bytes = readFileSync(join(appFolder("viewer"), "pictures", name));
    const half = bytes.length >> 1;
    const server = createServer().listen(0, "127.0.0.1");
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    const asked = once(server, "request").then(([, response]) => {
      response.writeHead(200, { "Content-Type": "image/png", "Content-Length": bytes.length });
      response.write(bytes.subarray(0, half));
      return response;
    });
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    await app.page.route(`**/${name}`, (route) => route.continue({ url }));
    return { finish: async () => (await asked).end(bytes.subarray(half)), hangUp: async () => (await asked).destroy() };
  }

  test("turns by its buttons, thumbnails and keys, and shows a picture's progress", async () => {
    const { app, mouse } = await open();
    const nextButtonIs = (color: number) => pixelBecomes(app, 605, 184, color);
    await nextButtonIs(PLAIN);
    await mouse.move(605, 170);
    await nextButtonIs(ACCENT);
    await app.page.mouse.down();
    await nextButtonIs(0x1f6fd0);
    await app.page.mouse.up();
    await shows(app, "noon");
    expect(await app.pixel(90, 40)).toBe(SKY.noon);
    await pixelBecomes(app, 70, 20, 0x17191f); // the mask rounds the corner

    await app.page.keyboard.press("ArrowRight");
    await shows(app, "dunes");
    await pixelBecomes(app, thumbnail(2)[0], 362, ACCENT);
    // The last thumbnail is a JPEG of the night: dark, and bluer than the button beneath it.
    await eventually(async () => (await colorsIn(app, 485, 370))[0] >> 16).toBeLessThan(0x20);

    const slow = await slowServer(app, "night.png");
    await mouse.click(...thumbnail(4));
    await pixelBecomes(app, 310, BAR_Y, ACCENT);
    await pixelBecomes(app, 330, BAR_Y, PLAIN);
    await slow.finish();
    await shows(app, "night");
    expect(app.errors).toEqual([]);
  });

  test("goes on after a missing file, an HTTP error, a lost connection and a broken image", async () => {
    const { app, mouse } = await open();
    const faults = [
      ["#2035", (route) => route.continue({ url: new URL("none.png", app.page.url()).href })],
      ["#2035", (route) => route.fulfill({ status: 500, body: "Out of order" })],
      ["#2035", (route) => route.abort()],
      ["#2124", (route) => route.fulfill({ body: Buffer.from("89504e470d0a1a0a0000", "hex") })],
    ] as const;
    for (const [index, [error, answer]] of faults.entries()) {
      await app.page.route("**/dusk.png", answer, { times: 1 });
      await mouse.click(...thumbnail(3));
      await eventually(() => app.logs[index]).toContain(`Error ${error}`);
      await pixelBecomes(app, 320, BAR_Y, 0xff5c6c);
      await mouse.click(...thumbnail(1));
      await shows(app, "noon");
    }

    const slow = await slowServer(app, "night.png");
    await mouse.click(...thumbnail(4));
    await pixelBecomes(app, 310, BAR_Y, ACCENT);
    await slow.hangUp();
    await eventually(() => app.logs.at(-1)).toContain("Error #2036");
    expect(app.errors.filter((text) => !text.startsWith("Failed to load resource"))).toEqual([]);
  });
});

describe("the form", () => {
  const [PLAIN, FOCUSED, WRONG, SAVED] = [0xd5dae6, 0x3b6cf6, 0xe0445a, 0x1a9d63];
  const nameOutlineIs = (app, color: number) => pixelBecomes(app, 150, 106, color);
  const emailOutlineIs = (app, color: number) => pixelBecomes(app, 150, 170, color);
  const lampIs = (app, color: number) => pixelBecomes(app, 176, 376, color);
  const nameInk = async (app) => (await colorsIn(app, 58, 111, 230, 20)).filter((color) => color >> 16 < 0x80).length;

  async function reload({ page }) {
    await page.reload();
    await page.locator("#player[data-state=playing]").waitFor();
  }

  async function submit(app, name: string) {
    const mouse = await mouseOf(app);
    for (const [y, text] of [
      [120, name],
      [184, "a@example.com"],
    ] as const) {
      await mouse.click(250, y);
      await app.page.keyboard.press("Control+a");
      await app.page.keyboard.insertText(text);
    }
    await mouse.click(100, 376);
  }

  test("takes typing, Tab, selection and editing, checks it, and remembers it", async () => {
    const app = await play(appFolder("form"));
    const { keyboard } = app.page;
    const mouse = await mouseOf(app);
    await nameOutlineIs(app, PLAIN);
    expect(await nameInk(app)).toBe(0);

    await mouse.click(150, 120);
    await nameOutlineIs(app, FOCUSED);
    await keyboard.type("Old <b>");
    await mouse.doubleClick(66, 120);
    await keyboard.type("Zoë");
    await keyboard.press("Tab");
    await keyboard.type("4x2y07");
    await keyboard.press("Backspace");
    await keyboard.press("Tab");
    await keyboard.type("z@x");
    await nameOutlineIs(app, PLAIN);
    await keyboard.press("Enter");
    await emailOutlineIs(app, WRONG);
    expect(await app.pixel(176, 376)).toBe(WRONG);

    await keyboard.type(".test");
    await emailOutlineIs(app, FOCUSED);
    await mouse.click(200, 280);
    await keyboard.type("a\nb");
    await mouse.click(100, 376);
    await lampIs(app, SAVED);
    const line = "Saved name: Zoë <b> | age: 42 | email: z@x.test | about: a\nb";
    await eventually(() => app.logs).toEqual([line]);

    await reload(app);
    await eventually(() => nameInk(app)).toBeGreaterThan(30);
    await mouse.click(100, 376);
    await eventually(() => app.logs).toEqual([line, line]);
    expect(app.errors).toEqual([]);
  });

  test("goes on when storage is full, corrupt or blocked, and loses no save", async () => {
    const app = await play(appFolder("form"));
    const { page } = app;
    await submit(app, "First");
    await lampIs(app, SAVED);
    const [[key, first]] = await page.evaluate(() => Object.entries(localStorage));
    const stored = (name: string) => page.evaluate((item) => localStorage.getItem(item), name);

    await page.evaluate(() => {
      for (let size = 1 << 22; size > 0; size >>= 1) {
        try {
          localStorage.setItem(String(size), "x".repeat(size));
        } catch {
          // Try half as much.
        }
      }
    });
    await submit(app, "A name that needs more room than the little that is left over");
    await lampIs(app, WRONG);
    await eventually(() => app.logs.at(-1)).toContain("#2130");
    await reload(app);
    expect(await stored(key)).toBe(first);

    await page.evaluate((item) => {
      localStorage.clear();
      localStorage.setItem(item, "{ torn");
    }, key);
    await reload(app);
    await nameOutlineIs(app, PLAIN);
    expect(await nameInk(app)).toBe(0);
    await submit(app, "First");
    await lampIs(app, SAVED);
    expect([await stored(key), await stored(`${key}#unreadable`)]).toEqual([first, "{ torn"]);

    // What a browser does when the user has blocked site data.
    await page.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Access is denied for this document.", "SecurityError");
        },
      }),
    );
    await reload(app);
    await submit(app, "Blocked");
    await lampIs(app, WRONG);
    expect(app.errors).toEqual([]);
  });
});
