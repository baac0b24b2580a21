/** The projects that are mutated: each case of the corpus, and a small program under each kind of project file. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../src/util/packageFiles.js";
import { CONFIG_FILE } from "../../src/config/config.js";

export interface Sample {
  readonly files: Readonly<Record<string, string>>;
  readonly input: string;
  /** The files that may be mutated. */
  readonly targets: readonly string[];
}

export function sourceSamples(): Sample[] {
  const cases = join(packageRoot, "corpus/cases");
  return readdirSync(cases)
    .sort()
    .map((name) => {
      const targets = readdirSync(join(cases, name), { recursive: true, encoding: "utf8" })
        .filter((path) => path.endsWith(".as"))
        .sort();
      const files = Object.fromEntries(targets.map((path) => [path, readFileSync(join(cases, name, path), "utf8")]));
      return { files, input: "Test.as", targets };
    });
}

const PROGRAM = {
  "src/game/Start.as": `package game { import flash.display.Sprite; import tools.log;
    public class Start extends Sprite {
      public function Start() { if (CONFIG::debug) trace(CONFIG::name); }
      public static function main():void { log("", "", "", 0); }
    } }`,
  "Shared Code/tools/log.as": `package tools { public function log(a:String, b:String, c:String, d:int, ...e):void {} }`,
};

const PROJECT_FILES = {
  "Game.as3proj": `<?xml version="1.0" encoding="utf-8"?>
<project version="2">
  <output><movie path="bin\\game.swf" /><movie fps="30" /><movie width="640" /><movie background="#102030" /></output>
  <classpaths><class path="src" /><class path=".\\shared code\\" /></classpaths>
  <build>
    <option strict="True" />
    <option additional="-default-size 10 20 -includes tools.log" />
    <option compilerConstants="CONFIG::name,'a, b'" />
  </build>
  <compileTargets><compile path="src\\game\\Start.as" /></compileTargets>
</project>`,
  ".actionScriptProperties": `<?xml version="1.0" encoding="UTF-8"?>
<actionScriptProperties mainApplicationPath="game/Start.as" version="11">
  <compiler sourceFolderPath="src" outputFolderPath="bin" strict="true" additionalCompilerArguments="-locale en_US
      -define=CONFIG::debug,true -define+=CONFIG::name,&quot;'a, b'&quot; -default-frame-rate=30">
    <compilerSourcePath><compilerSourcePathEntry kind="1" path="Shared Code"/></compilerSourcePath>
    <libraryPath><libraryPathEntry kind="4" path=""/></libraryPath>
  </compiler>
</actionScriptProperties>`,
  "asconfig.json": `{
  "mainClass": "game.Start",
  "additionalOptions": "-define=CONFIG::level,2",
  "compilerOptions": {
    "source-path": ["src", "Shared Code"], "strict": true, "output": "bin/game.swf",
    "define": [{ "name": "CONFIG::debug", "value": true }, { "name": "CONFIG::name", "value": "'a, b'" }],
    "default-size": { "width": 640, "height": 480 },
    "default-frame-rate": 30,
    "default-background-color": "#102030"
  }
}`,
  "Game-config.xml": `<flex-config>
  <compiler>
    <source-path><path-element>src</path-element><path-element>Shared Code</path-element></source-path>
    <define><name>CONFIG::debug</name><value>true</value></define>
    <define><name>CONFIG::name</name><value>'a, b'</value></define>
  </compiler>
  <file-specs><path-element>src/game/Start.as</path-element></file-specs>
  <default-size><width>640</width><height>480</height></default-size>
  <default-background-color>0x102030</default-background-color>
</flex-config>`,
  [CONFIG_FILE]: `{
  "version": 1,
  "main": "game.Start",
  "staticMain": "main",
  "defines": { "CONFIG::debug": true, "CONFIG::name": "'a, b'" },
  "include": ["tools.*"],
  "redirectCalls": { "trace": "tools.log" },
  "onEnter": "tools.log",
  "onLeave": "tools.log",
  "lints": ["missing-type"]
}`,
};

export function projectSamples(): Sample[] {
  return Object.entries(PROJECT_FILES).map(([name, text]) => ({
    files: { ...PROGRAM, [name]: text },
    input: ".",
    targets: [name],
  }));
}
