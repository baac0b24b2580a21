import fc from "fast-check";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadProject } from "../../src/project/loadProject.js";
import { portableRelative } from "../../src/util/paths.js";
import { ProjectError } from "../../src/project/Project.js";
import { SourcePath } from "../../src/project/SourcePath.js";
import { folderWith, writeTree } from "../support/built.js";

const sprite = (packageName: string, name: string, body = "", metadata = "") =>
  `/* package old { class Not {} } */ package ${packageName} { import flash.display.Sprite;
   ${metadata} public class ${name} extends Sprite { ${body} } }`;

function load(files: Record<string, string | Uint8Array>, input = ".", options = {}) {
  const root = folderWith(files);
  const project = loadProject(join(root, input), options);
  const shown = (path: string) => portableRelative(root, path);
  return {
    ...project,
    entry: project.entry && shown(project.entry),
    swfFolder: shown(project.swfFolder),
    sourcePaths: project.sourcePaths.map(shown),
    libraries: project.libraries.map(shown),
    included: project.included.map(shown),
  };
}

function refusal(...args: Parameters<typeof load>) {
  try {
    load(...args);
  } catch (error) {
    if (error instanceof ProjectError) return error.diagnostic;
    throw error;
  }
  throw new Error("The project loaded.");
}

const sources = {
  "src/game/Start.as": sprite("game", "Start"),
  "src/Decoy.as": sprite("", "Decoy"),
  "Shared Code/café/Cup.as": sprite("café", "Cup"),
  "libs/art.swc": "PK",
};

const projectFiles = {
  "Game.as3proj": `<?xml version="1.0" encoding="utf-8"?>
<project version="2">
  <!-- old -- notes -->
  <output><movie fps="59,5" /><movie width="640" /><movie height="480" /><movie background="#102030" /></output>
  <classpaths><class path="SRC" /><class path=".\\shared code\\" /></classpaths>
  <build>
    <option strict="False" />
    <option compilerConstants="CONFIG::debug,true&#xA;CONFIG::name,'a, b'" />
  </build>
  <libraryPaths><element path="libs\\Art.swc" /></libraryPaths>
  <compileTargets><compile path="src\\game\\start.as" /></compileTargets>
</project>`,
  ".actionScriptProperties": `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<actionScriptProperties mainApplicationPath="game/Start.as" version="11">
  <compiler sourceFolderPath="src" strict="false" additionalCompilerArguments="-locale en_US -define=CONFIG::debug,true
      -define+=CONFIG::name,&quot;'a, b'&quot; -default-size 640 480 -default-frame-rate=59.5 -default-background-color 0x102030">
    <compilerSourcePath><compilerSourcePathEntry kind="1" path="Shared Code"/></compilerSourcePath>
    <libraryPath><libraryPathEntry kind="4" path=""/><libraryPathEntry kind="1" path="libs"/></libraryPath>
  </compiler>
</actionScriptProperties>`,
  "asconfig.json": `{
  // Comments and trailing commas are allowed.
  "mainClass": "game.Start",
  "compilerOptions": {
    "source-path": ["src", "Shared Code"], "library-path": ["libs"], "strict": false,
    "define": [{ "name": "CONFIG::debug", "value": true }, { "name": "CONFIG::name", "value": "'a, b'" }],
    "default-size": { "width": 640, "height": 480 }, "default-frame-rate": 59.5, "default-background-color": "#102030",
  },
}`,
  "Game-config.xml": `<flex-config xmlns="http://www.adobe.com/2006/flex-config">
  <compiler>
    <source-path append="true"><path-element>src</path-element><path-element> Shared Code </path-element></source-path>
    <library-path><path-element>libs/art.swc</path-element><path-element>\${flexlib}/libs</path-element></library-path>
    <define><name>CONFIG::debug</name><value>true</value></define>
    <define><name>CONFIG::name</name><value>'a, b'</value></define>
    <strict>false</strict>
  </compiler>
  <file-specs><path-element>src/game/Start.as</path-element></file-specs>
  <default-size><width>640</width><height>480</height></default-size>
  <default-frame-rate>59.5</default-frame-rate>
  <default-background-color>0x102030</default-background-color>
</flex-config>`,
};

describe.each(Object.entries(projectFiles))("%s", (name, text) => {
  const expected = {
    entry: "src/game/Start.as",
    sourcePaths: ["src", "Shared Code"],
    libraries: ["libs/art.swc"],
    defines: { "CONFIG::debug": "true", "CONFIG::name": "'a, b'" },
    stage: { width: 640, height: 480, frameRate: 59.5, backgroundColor: 0x102030 },
    strict: false,
    diagnostics: [],
  };

  test("gives its settings, as the input or found in a folder", () => {
    expect(load({ ...sources, [name]: text }, name)).toMatchObject(expected);
    const found = load({ ...sources, [name]: text });
    expect(found).toMatchObject(expected);
    expect(found.choices[0]).toContain(name);
  });

  test("reads the same as Windows saves it", () => {
    const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
    expect(load({ ...sources, [name]: windows })).toMatchObject(expected);
    expect(load({ ...sources, [name]: Buffer.from(windows, "utf16le") })).toMatchObject(expected);
  });

  test("gives way to the caller's options", () => {
    const options = { main: "Decoy", strict: true, defines: { "CONFIG::debug": "false" } };
    expect(load({ ...sources, [name]: text }, ".", options)).toMatchObject({
      entry: "src/Decoy.as",
      strict: true,
      defines: options.defines,
    });
  });

  test("is refused with a place when it is cut short", () => {
    const { code, location } = refusal({ ...sources, [name]: text.slice(0, -25) });
    expect(code).toBe("malformed-project-file");
    expect(location.line).toBeGreaterThan(1);
  });

  test("warns of a source path that is gone, where it is written", () => {
    const { "Shared Code/café/Cup.as": _, ...rest } = sources;
    const [{ code, location }] = load({ ...rest, [name]: text }).diagnostics;
    expect(code).toBe("missing-project-path");
    expect(location.lineText.slice(location.column - 1)).toMatch(/^(\.\\)?shared code/i);
  });

  test("loads or is refused, however it is damaged", () => {
    const root = folderWith(sources);
    const junk = fc.oneof(fc.string({ maxLength: 4 }), fc.constantFrom('"', "<", "null", "[]", "{}", "\0", "../", "-"));
    const damage = fc.property(fc.nat(text.length), fc.nat(12), junk, (at, removed, inserted) => {
      writeTree(root, { [name]: text.slice(0, at) + inserted + text.slice(at + removed) });
      try {
        expect(loadProject(join(root, name)).sourcePaths).not.toHaveLength(0);
      } catch (error) {
        if (!(error instanceof ProjectError)) throw error;
      }
    });
    fc.assert(damage, { seed: 5, numRuns: 300 });
  });
});

describe("project files", () => {
  test("two of a kind are listed", () => {
    const text = projectFiles["Game.as3proj"];
    expect(refusal({ ...sources, "A.as3proj": text, "B.as3proj": text }).text).toMatch(/A\.as3proj\n.*B\.as3proj/);
  });

  test("one is found inside the folder that an archive adds", () => {
    const files = {
      "game-master/asconfig.json": `{ "mainClass": "B", "compilerOptions": { "source-path": "src", "output": "bin/b.swf" } }`,
    };
    const project = load({ ...files, "game-master/src/B.as": sprite("", "B"), "game-master/bin/level.xml": "" });
    expect(project).toMatchObject({ entry: "game-master/src/B.as", swfFolder: "game-master/bin" });
  });

  test("an entry takes the configuration that lies beside it", () => {
    const config = "<flex-config><default-frame-rate>12</default-frame-rate></flex-config>";
    expect(load({ "A.as": sprite("", "A"), "A-config.xml": config }, "A.as").stage).toEqual({ frameRate: 12 });
  });

  test("a program's own -config.xml is not one", () => {
    expect(load({ "A.as": sprite("", "A"), "level-config.xml": "<level/>" }).projectFile).toBeUndefined();
  });

  test("files that load each other are read once", () => {
    const files = { "asconfig.json": `{ "extends": "base.json", "mainClass": "A" }`, "A.as": sprite("", "A") };
    const base = `{ "extends": "asconfig.json", "additionalOptions": "-define=A::b,1" }`;
    expect(load({ ...files, "base.json": base })).toMatchObject({ entry: "A.as", defines: { "A::b": "1" } });
  });

  test("a library project has no entry", () => {
    const config = `{ "type": "lib", "compilerOptions": { "source-path": ["src"], "include-sources": ["src/game"] } }`;
    expect(load({ ...sources, "asconfig.json": config })).toMatchObject({ entry: undefined, included: ["src/game"] });
  });

  test("a main class that is gone is located", () => {
    const diagnostic = refusal({ ...sources, "asconfig.json": `{\n "mainClass": "Gone" }` });
    expect(diagnostic).toMatchObject({ code: "main-not-found", location: { line: 2, column: 16 } });
  });
});

describe("a bare folder", () => {
  test("has a source root for each tree of packages, the entry's first", () => {
    const project = load({ "a/lib/x/Part.as": sprite("x", "Part"), "src/game/Main.as": sprite("game", "Main") });
    expect(project).toMatchObject({ entry: "src/game/Main.as", sourcePaths: ["src", "a/lib"] });
    expect(project.choices.join("\n")).toContain("Document class: src/game/Main.as, since");
  });

  test("prefers the class with [SWF]", () => {
    const files = { "Main.as": sprite("", "Main"), "x/Shell.as": sprite("x", "Shell", "", '[SWF(width="1")]') };
    expect(load(files).entry).toBe("x/Shell.as");
  });

  test("else takes the display class that nothing uses, through its bases", () => {
    const files = {
      "Pong.as": "package { public class Pong extends Screen { var ball:Ball; } }",
      "Screen.as": sprite("", "Screen", "// Pong"),
      "Ball.as": sprite("", "Ball"),
    };
    expect(load(files).entry).toBe("Pong.as");
  });

  test("lists the candidates and the flag when there are several", () => {
    const files = { "One.as": sprite("", "One"), "Two.as": sprite("", "Two") };
    expect(refusal(files).text).toMatch(/--main .*One\.as\n.*--main .*Two\.as/);
    expect(load(files, ".", { main: "Two.as" }).entry).toBe("Two.as");
    expect(load(files, ".", { library: true })).toMatchObject({ entry: undefined, included: [""] });
  });

  test("of components is a library, which can't be run", () => {
    const files = { "src/ui/Knob.as": sprite("ui", "Knob") };
    expect(load(files)).toMatchObject({ entry: undefined, sourcePaths: ["src"] });
    expect(refusal(files, ".", { runnable: true }).code).toBe("no-document-class");
  });

  test("of MXML, or of nothing, says so", () => {
    expect(refusal({ "src/App.mxml": "<s:Application/>" }).code).toBe("mxml-not-supported");
    expect(refusal({ "readme.txt": "" }).code).toBe("no-sources");
  });

  test("with a link to itself is walked once", () => {
    const root = folderWith({ "src/Main.as": sprite("", "Main"), "src/._Main.as": "\0\x05" });
    symlinkSync(root, join(root, "src/loop"), "junction");
    expect(loadProject(root).entry).toBe(join(root, "src/Main.as"));
  });
});

test("a definition is found under another letter case or accent form, but never for another name", () => {
  const root = folderWith({
    "COM/cafe\u0301/cup.AS": sprite("com.café", "Cup"),
    "Point.as": sprite("", "Point", "var point"),
  });
  const { files } = loadProject(root, { library: true });
  const sourcePath = new SourcePath(files, [root]);
  expect(sourcePath.modulePathOf(sourcePath.find("com.café", "Cup"))).toBe("com/café/Cup");
  expect(sourcePath.find("", "point")).toBeUndefined();
  expect(sourcePath.find("Com.café", "Cup")).toBeUndefined();
});

test("a caller's defines may be booleans and numbers", () => {
  const { defines } = load({ "Main.as": sprite("", "Main") }, ".", { defines: { "A::on": false, "A::level": 2 } });
  expect(defines).toEqual({ "A::on": "false", "A::level": "2" });
});

test("mxmlc's options have their short names too", () => {
  const config = { mainClass: "Main", additionalOptions: "-o bin/game.swf -is extra -ic Kept" };
  const files = {
    "Main.as": sprite("", "Main"),
    "Kept.as": sprite("", "Kept"),
    "extra/More.as": "",
    "bin/data.txt": "",
  };
  expect(load({ ...files, "asconfig.json": JSON.stringify(config) })).toMatchObject({
    swfFolder: "bin",
    included: ["extra", "Kept.as"],
  });
});
