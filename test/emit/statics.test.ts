import { describe, expect, it } from "vitest";
import { emit, traces } from "./compile.js";

const program = (main, tables) => ({
  "Main.as": `package { public class Main { public static const ONE:int = 1; function Main() { trace("main"); ${main} } } }`,
  "Tables.as": `package { public class Tables { public static const SIDE:int = 4; ${tables} } }`,
});

describe("a static that a method of its class fills", () => {
  const filledBy = (statement) =>
    program(
      "trace(Tables.ALL);",
      `public static var count:int = 2;
      public static const ALL:Array = make(3);
      public static const LATER:int = 5;
      static function make(size:int):Array { var all:Array = []; ${statement} return all; }
      static function other():int { return 1; }`,
    );

  it("stays a plain field where the method only computes", async () => {
    const files = filledBy("for (var i:int = 0; i < size; i++) all[i] = Math.abs(int(-i * SIDE)); all.push(size);");
    expect(emit(files).Tables.code).toContain("ALL: any[] = Tables.make(3);");
    expect(await traces(files)).toEqual(["main", "0,4,8,3"]);
  });

  it.each([
    "trace(1);",
    "count++;",
    "all.push(count);",
    "all.push(LATER);",
    "all.push(other());",
    "all.push(Math.random());",
    "all.push(new Date());",
    "all.push(Main.ONE);",
    "var main:Main = all[0];",
    "all[0].x = 1;",
    "if (size) throw 1;",
  ])("waits for the class's first use after %s", (statement) => {
    expect(emit(filledBy(statement)).Tables.code).toContain("onFirstUse");
  });
});

describe("another class's constant that a loop calculates with", () => {
  const LOOP = "for (var i:int = 0; i < 2; i++) trace(i * Tables.SIDE);";

  it("is copied to a const of the module", async () => {
    const files = program(`var SIDE:int = 9; ${LOOP}`, "");
    expect(emit(program(LOOP, "")).Main.code).toMatch(/const SIDE = Tables.SIDE;.*i \* SIDE/s);
    expect(await traces(files)).toEqual(["main", "0", "4"]);
  });

  it("still starts its class, and no sooner", async () => {
    expect(await traces(program(LOOP, 'trace("tables");'))).toEqual(["main", "tables", "0", "4"]);
  });

  it("stays where it is in an import cycle", () => {
    expect(emit(program(LOOP, "function f():* { return new Main(); }")).Main.code).toContain("i * Tables.SIDE");
  });
});
