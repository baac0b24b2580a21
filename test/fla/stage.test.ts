import { join } from "node:path";
import { expect, test } from "vitest";
import { loadProject } from "../../dist/index.js";
import { folderWith } from "../support/built.js";
import { fla } from "./support.js";

test("a class takes its stage from the FLA whose document class it is", () => {
  const folder = folderWith({
    "Main.as": "package { public class Main {} }",
    "Other.as": "package { public class Other {} }",
    "game.fla": fla({ stage: { width: 320, height: 200 }, settings: { DocumentClass: "Main" } }),
    "broken.fla": "not an archive",
  });
  expect(loadProject(join(folder, "Main.as")).stage).toMatchObject({ width: 320, height: 200 });
  expect(loadProject(join(folder, "Other.as")).stage).toEqual({});
});
