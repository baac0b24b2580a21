import { join } from "node:path";
import { expect, test } from "vitest";
import { Compiler } from "../../src/compiler/Compiler.js";
import { loadProject } from "../../src/project/loadProject.js";
import { folderWith } from "../support/built.js";

test("a class of a thousand members prints each as a small class does", () => {
  const member = `
    /** Halves. */
    private function halfN(whole:int /* any */):int {
      trace([1, CONFIG::off 2, 3, CONFIG::off 4, 5]);
      return whole / 2; // down
    }`;
  const printed = (count: number) => {
    const members = Array.from({ length: count }, (_, index) => member.replace("N", `${index}`)).join("");
    const root = folderWith({ "Main.as": `package {\n  public class Main {${members}\n  }\n}` });
    const { modules } = new Compiler(
      loadProject(join(root, "Main.as"), { defines: { "CONFIG::off": "false" } }),
    ).build();
    return modules[0].code.replace(/half\d+/g, "half").match(/\/\*\* Halves[^]*?down\n  }/g);
  };
  const [alone] = printed(1);
  expect(alone).toMatch(/\[1, +3, +5\]/);
  expect(printed(1000)).toEqual(Array(1000).fill(alone));
});
