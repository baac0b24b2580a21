import { describe, expect, it } from "vitest";
import { classWith, emit, emitBody, formatted } from "./compile.js";

const ROCK = `package game {
    import flash.display.Sprite;
    import flash.events.Event;

    /** Something that falls. */
    public class Rock extends Sprite {
        public static const GRAVITY:Number = 9.8;
        private var bounces:int;
        public function Rock() { addEventListener(Event.ENTER_FRAME, fall); }
        private function fall(event:Event):void {
            y += GRAVITY;            // pixels a frame
            bounces = y / 100;
        }
    }
}`;

describe("ordinary code", () => {
  it.each([true, false])("comes out as a person would write it (checks: %s)", async (checks) => {
    expect(await formatted(emit({ "game/Rock.as": ROCK }, { checks })["game/Rock"].code)).toBe(
      `import { Sprite } from "as3ts/flash/display/Sprite";
import { Event } from "as3ts/flash/events/Event";
import { bound, type int } from "as3ts/runtime";

/** Something that falls. */
export class Rock extends Sprite {
  static readonly GRAVITY: number = 9.8;
  private bounces: int = 0;
  constructor() {
    super();
    this.addEventListener(Event.ENTER_FRAME, bound(this, this.fall));
  }
  private fall(event: Event): void {
    this.y += Rock.GRAVITY; // pixels a frame
    this.bounces = (this.y / 100) | 0;
  }
}
`,
    );
  });

  it.each([
    ["n:int", "for (var i:int = 0; i < n; i++) trace(i);", "for (let i: int = 0; i < n; i++) trace(i);"],
    ["a:Array", "var last:int = a.length - 1;", "const last: int = a.length - 1;"],
    ["n:int", "var low:uint = n & 255;", "const low: uint = n & 255;"],
    ["n:int", "n++;", "n = (n + 1) | 0;"],
    ["o:Object", "o.hits++; o.seen.push(1);", "o.hits++; o.seen.push(1);"],
    ["", "trace(late); var late:int = 1;", "let late: int = 0; trace(late); late = 1;"],
    ["v:Vector.<int>", "v[0] += 2;", "v.set(0, (v.get(0) + 2) | 0);"],
    ["d:Dictionary", "delete d[this];", "d.delete(this);"],
    ["x:XML", "trace(x.item.@id);", 'trace(x.item["@id"]);'],
    ["", "var f:Function = function ():void { f(); };", "const f: Function = (): void => { f(); };"],
  ])("(%s) %s", (parameters, source, expected) => {
    expect(emitBody(parameters, source)).toBe(expected);
  });

  it.each([
    ["n:int", "n++;", "n++;"],
    ["n:uint", "n--;", "n = (n - 1) >>> 0;"],
    ["v:Vector.<int>", "v[0] = v[1];", "v[0] = v[1];"],
    ["a:Array", "var m:Main = a[0];", "const m: Main = a[0] ?? null;"],
    [
      "a:Array, i:int",
      "var d:Dictionary = a[i] as Dictionary;",
      "const d: Dictionary = a[i] instanceof Dictionary ? a[i] : null;",
    ],
    ["g:Function, ...rest", "g.apply(null, rest);", "g(...rest);"],
    ["g:Function, ...rest", "rest = null; g.apply(null, rest);", "rest = null; g.apply(null, rest);"],
    ["g:Function, ...rest", "g.apply(this, rest);", "g.apply(this, rest);"],
  ])("without checks, (%s) %s", (parameters, source, expected) => {
    expect(emitBody(parameters, source, { checks: false })).toBe(expected);
  });

  it("keeps a cast inside a try even without checks", () => {
    expect(emitBody("a:Array", "try { var m:Main = a[0]; } catch (e:*) {}", { checks: false })).toContain(
      "cast(a[0], Main)",
    );
  });

  it("swaps a store with super() instead of splitting the constructor", () => {
    const source = `package { import flash.events.Event; public class Main extends Event {
      public var data:Object;
      public function Main(type:String, data:Object) { this.data = data; super(type); } } }`;
    expect(emit({ "Main.as": source }).Main.code).toMatch(/\{ super\(type\); +this\.data = data;/);
  });

  it("keeps a static that depends on nothing as a plain field", () => {
    const { code } = emit(classWith("static const ONE:Main = new Main(); static var all:Array = [];")).Main;
    expect(code).toContain("static readonly ONE: Main = new Main();");
    expect(code).not.toContain("onFirstUse");
  });

  it("keeps metadata that stands apart, and lets no line comment swallow code", async () => {
    const source = `package {
 // About the tags.
 [Event(name="a")]
 // Between.
 /**
 * The second.
 */
 [Event(name="b")]
 import flash.utils.*;
 public class Main {} }`;
    const code = await formatted(emit({ "Main.as": source }).Main.code);
    expect(code).toMatch(/About the tags.\n.*name="a".*\n.*Between.\n[^]*The second[^]*name="b"[^]*export class Main/);
  });

  it.each(["ts", "js"])("loses no comment in %s", (target) => {
    const source = `/*1*/ package /*2*/ { import /*3*/ flash.utils.*; // 4
      [Meta] /** 5 */ public /*6*/ class Main /*7*/ extends /*8*/ Object {
        private /*9*/ var a /*10*/ : /*11*/ int /*12*/ = 1;
        function f(x:* /*13*/):/*14*/Boolean { return /*15*/ x /*16*/ is // 17
          Main; } } } // 18`;
    const { code } = emit({ "Main.as": source }, { target }).Main;
    for (let number = 1; number <= 18; number++) expect(code).toMatch(new RegExp(`/[/*]+ ?${number}\\b`));
  });
});
