import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, it } from "vitest";
import { emit } from "./compile.js";

const FILES = {
  "Main.as": `package {
  public class Main {
    static var late:int = work("moved");
    include "part.as"
    static function work(text:String):int {
      return text.indexOf("kept");
    }
  }
}`,
  "part.as": `// A fragment.
function extra():void { trace("included"); }`,
};

it.each([
  ['"kept"', "Main.as", 6],
  ['"moved"', "Main.as", 3],
  ['"included"', "part.as", 2],
])("maps %s to its line", (text, file, line) => {
  const module = emit(FILES, { target: "js" }).Main;
  const lines = module.code.split("\n");
  const index = lines.findIndex((each) => each.includes(text));
  const found = originalPositionFor(new TraceMap(module.map()), {
    line: index + 1,
    column: lines[index].indexOf(text),
  });
  expect([found.source.split(/[\\/]/).at(-1), found.line]).toEqual([file, line]);
});
