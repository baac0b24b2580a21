import { join } from "node:path";
import { expect, test } from "vitest";
import { loadProject } from "../../src/project/loadProject.js";
import { as3ts, folderWith } from "../support/built.js";

const commands = String.raw`xcopy "$(ProjectDir)\assets\list.txt" "$(OutputDir)\data\" /D /Y
xcopy /E assets\music "$(OutputDir)\data\music\"
copy assets\list.txt $(OutputDir)\renamed.txt
copy ..\secret.txt $(OutputDir)
copy assets\list.txt $(OutputDir)\..\up.txt
del *.*`;

test("a FlashDevelop project's copy commands say where its files are found", () => {
  const folder = folderWith({
    "secret.txt": "",
    "game/assets/list.txt": "levels",
    "game/assets/music/theme.mp3": "",
    "game/Game.as3proj": `<project><compileTargets><compile path="Main.as"/></compileTargets><postBuildCommand>${commands}</postBuildCommand></project>`,
    "game/Main.as": `package { import flash.display.*; import flash.net.*; public class Main extends Sprite {
      public function Main() {
        var loader:URLLoader = new URLLoader(new URLRequest("data/list.txt"));
        loader.addEventListener("complete", function (e:*):void { trace(loader.data); });
      } } }`,
  });
  const project = join(folder, "game/Game.as3proj");
  expect([...loadProject(project).copiedFiles.keys()]).toEqual([
    "data/list.txt",
    "data/music/theme.mp3",
    "renamed.txt",
  ]);
  expect(as3ts(["run", project]).stdout).toBe("levels\n");
});
