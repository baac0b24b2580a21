import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, it } from "vitest";
import { useBrowser } from "../support/browser.js";

const { openPage } = useBrowser();
const script = buildSync({
  entryPoints: [`${import.meta.dirname}/program.ts`],
  bundle: true,
  write: false,
  globalName: "flash",
}).outputFiles[0].text;

/** Serves the page, and echoes what is posted to it. */
const server = createServer(async (request, response) => {
  if (request.method === "POST") return response.setHeader("Content-Type", "text/plain").end(await text(request));
  if (request.url === "/program.js") return response.setHeader("Content-Type", "text/javascript").end(script);
  response
    .setHeader("Content-Type", "text/html")
    .end('<meta charset="utf-8"><div id="game">play</div><script src="program.js"></script>');
});
beforeAll(() => new Promise((resolve) => server.listen(0, "127.0.0.1", resolve)));
afterAll(() => void server.close());

const open = () => openPage(`http://127.0.0.1:${server.address().port}/`);
const hear = (page, levels) => expect.poll(() => page.evaluate(() => flash.levels()), { timeout: 20_000 }).toBe(levels);

it("plays a clip through its transform, until it is stopped", async () => {
  const { page, errors } = await open();
  await page.evaluate(() => {
    const [sound, samples] = [new flash.Sound(), new flash.ByteArray()];
    for (let count = 0; count < 4410; count++) samples.writeFloat(0.5);
    samples.position = 0;
    sound.loadPCMFromByteArray(samples, 4410, "float", false);
    window.channel = sound.play(0, 0x7fffffff);
  });
  await page.click("#game");
  await hear(page, "50,50");
  await page.evaluate(() => void (channel.soundTransform = new flash.SoundTransform(0.4, 1)));
  await hear(page, "0,28");
  await page.evaluate(() => channel.stop());
  await hear(page, "0,0");
  expect(errors).toEqual([]);
});

it("plays generated samples", async () => {
  const { page, errors } = await open();
  await page.evaluate(() => {
    const sound = new flash.Sound();
    sound.addEventListener("sampleData", ({ data }) => {
      for (let count = 0; count < 8192; count++) data.writeFloat(count % 2 ? -0.1 : 0.3);
    });
    sound.play();
  });
  await page.click("#game");
  await hear(page, "30,-10");
  expect(errors).toEqual([]);
});

it("calls the page and is called by it, with copies of the values", async () => {
  const { page } = await open();
  const results = await page.evaluate(() => {
    const { ExternalInterface } = flash;
    const list = [1];
    window.shop = {
      tax: 2,
      price(items) {
        return items.push(0) * this.tax;
      },
    };
    ExternalInterface.addCallback("greet", (who) => `hello ${who.name}`);
    return [
      ExternalInterface.call("shop.price", list),
      list.length,
      ExternalInterface.call("function (text) { return text; }", '");alert("'),
      ExternalInterface.call("noSuchFunction"),
      document.getElementById(ExternalInterface.objectID).greet({ name: "you" }),
    ];
  });
  expect(results).toEqual([4, 1, '");alert("', null, "hello you"]);
});

it("navigates with a POST", async () => {
  const { page } = await open();
  await page.evaluate(() =>
    flash.navigateToURL(
      Object.assign(new flash.URLRequest("scores"), { method: "POST", data: "submit=%3Cb%3E" }),
      "_self",
    ),
  );
  await page.waitForURL("**/scores");
  expect(await page.textContent("body")).toBe("submit=%3Cb%3E");
});

it("loads the file that is chosen, and saves it as a download", async () => {
  const { page } = await open();
  const [chooser, download] = [page.waitForEvent("filechooser"), page.waitForEvent("download")];
  await page.evaluate(() => {
    const file = new flash.FileReference();
    file.addEventListener("select", () => file.load());
    file.addEventListener("complete", () =>
      new flash.FileReference().save(`${file.name}: ${file.data.toString()}`, "out.txt"),
    );
    document.getElementById("game").onclick = () => file.browse();
  });
  await page.click("#game");
  await (await chooser).setFiles({ name: "in.txt", mimeType: "text/plain", buffer: Buffer.from("words") });
  expect(readFileSync(await (await download).path(), "utf8")).toBe("in.txt: words");
});
