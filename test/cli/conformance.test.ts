import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { linesAgree, pictureFault } from "../../scripts/conformance/compare.js";
import { folderWith, node } from "../support/built.js";

test("numbers may differ only as far as a case allows", () => {
  expect(linesAgree("x=1.00", "x=1.004", { epsilon: 0.01 })).toBe(true);
  expect(linesAgree("x=1.00", "x=1.02", { epsilon: 0.01 })).toBe(false);
  expect(linesAgree("x=1000", "x=1000.5", { max_relative: 0.001 })).toBe(true);
  expect(linesAgree("x=1.00", "y=1.00", { epsilon: 0.01 })).toBe(false);
  expect(linesAgree("1.0", "1")).toBe(false);
});

test("a picture may differ in a twentieth as many pixels as lie outside its background", () => {
  const picture = (grey: number, pixels: number) => {
    const png = new PNG({ width: 20, height: 20 });
    png.data.fill(255).fill(Buffer.of(grey, grey, grey, 255), 0, pixels * 4);
    return PNG.sync.write(png);
  };
  expect(pictureFault(picture(0, 100), picture(24, 105), 0)).toBeUndefined();
  expect(pictureFault(picture(0, 100), picture(0, 106), 0)).toBe("6 pixels differ, and 5 may");
  expect(pictureFault(picture(0, 100), picture(25, 100), 0)).toBe("100 pixels differ, and 5 may");
  expect(pictureFault(picture(0, 100), picture(25, 100), 30)).toBeUndefined();
});

test("the runner groups failures by cause, outlives a hang, and holds to the known failures", () => {
  const cases = {
    "a-hangs": "while (true) {}",
    "b-passes": "trace(one());",
    "c-differs": "trace(2);",
    "d-throws": "var o:Object; o.x;",
    "e-broken": "trace(;",
  };
  const root = folderWith({
    ...Object.fromEntries(
      Object.entries(cases).flatMap(([name, code]) => [
        [`group/${name}/Test.as`, code],
        [`group/${name}/output.txt`, "1\r\n"],
      ]),
    ),
    "lib/one.as": "package { public function one():int { return 1; } }",
    "known.txt": "group/a-hangs\ngroup/b-passes\ngroup/c-differs\ngroup/d-throws\n",
  });
  const flags = ["--known", join(root, "known.txt"), "--promote", "--timeout", "10"];
  const { status, stdout } = node(["scripts/launch.js", "scripts/conformance/main.ts", root, ...flags]);
  expect(stdout).toMatch(/1 x over 10 s\n +group\/a-hangs/);
  expect(stdout).toMatch(/1 x output differs\n +group\/c-differs: .*"2" should be "1"/);
  expect(stdout).toMatch(/1 x uncaught TypeError: Error #1009\n +group\/d-throws/);
  expect(stdout).toMatch(/1 fail that are not known failures:\n +group\/e-broken/);
  expect(stdout).toContain("1 of 5 pass (20.0%)");
  expect(status).toBe(1);
  expect(readFileSync(join(root, "known.txt"), "utf8")).not.toContain("b-passes");
});
