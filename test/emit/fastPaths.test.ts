import { describe, expect, it } from "vitest";
import { classWith, emit, emitBody, traces } from "./compile.js";

describe("what is left out", () => {
  it.each([
    ["x:Object", "if (x is Main) trace(Main(x), x as Main);", "if (x instanceof Main) trace(x, x);"],
    ["x:Object", "var m:Main = x as Main;", "const m: Main = x instanceof Main ? x : null;"],
    ["", "var a:Array = [1]; for each (var x:* in a) trace(x);", "const a: any[] = [1]; for (const x of a) trace(x);"],
    ["...rest", "for each (var x:* in rest) trace(x);", "for (const x of rest) trace(x);"],
    ["g:Function, a:Array", "g.apply(null, a); g.call(this, 1);", "g.apply(null, a); g.call(this, 1);"],
  ])("(%s) %s", (parameters, source, expected) => {
    expect(emitBody(parameters, source)).toBe(expected);
  });

  it.each([
    ["if (f != null) f(1);", "this.take(this.own.bind(this))"],
    ["trace(f == own);", "this.take(bound(this, this.own))"],
    ["trace(arguments[0]);", "this.take(bound(this, this.own))"],
    ["for (;;) f(1);", "this.take(bound(this, this.own))"],
  ])("caches a method closure unless the callee only calls it: %s", (body, expected) => {
    const members = `function own(n:int):void { take(own); } private function take(f:Function):void { ${body} }`;
    expect(emit(classWith(members)).Main.code).toContain(expected);
  });

  it("gives no default to a field that the constructor fills", () => {
    const files = classWith("private var x:Number; function Main(x:Number = 0) { this.x = x; }");
    expect(emit(files).Main.code).toContain("declare private x: number;");
    expect(emit(files, { target: "js" }).Main.code).not.toContain("NaN");
  });
});

describe.each([true, false])("with checks %s", (checks) => {
  const run = (body, members = "") => traces(classWith(`function Main() { ${body} } ${members}`), { checks });

  it("tests again a variable that changed after its `is`", async () => {
    const body = `var x:Object = this, y:Object = this;
      function change():void { y = "text"; }
      if (x is Main) { x = 5; trace(x as Main); }
      if (y is Main) { change(); trace(y as Main); }
      if (x is Main || x) trace(x as Main);`;
    expect(await run(body)).toEqual(["null", "null", "null"]);
  });

  it("visits named properties and skips holes, however an Array came by them", async () => {
    const changes = ["a.x = 2", "a[-1] = 2", "a[3] = 2", "name(a)", "a.reverse().x = 2", "a.length = 4; a.push(2)"];
    const loops = changes.map((change, at) =>
      `var a:Array = [1]; ${change}; text = ""; for each (item in a) text += item; trace(text);`.replace(
        /\ba\b/g,
        `a${at}`,
      ),
    );
    const lines = await run(`var text:String, item:*; ${loops.join("\n")}`, "function name(a:Array):void { a.x = 2; }");
    expect(lines).toEqual(changes.map(() => "12"));
  });

  it("keeps the default of a field that is read before the constructor fills it", async () => {
    const body = `a = 1; trace(b); b = a; look(); c = "c"; if (a) return; d = 2;`;
    const members = "var a:int, b:Number, c:String, d:int; function look():void { trace(c, d); }";
    expect(await run(body, members)).toEqual(["NaN", "null 0"]);
  });

  it("follows an Array and a Dictionary that the loop changes", async () => {
    const body = `var a:Array = [1, 2], none:Array, d:Dictionary = new Dictionary();
      for each (var n:int in a) { if (n == 1) a.push(3); trace(n); }
      for each (n in none) trace(n);
      d.a = 1; d.b = 2; d.c = 3;
      for each (n in d) { delete d.b; d.c = 4; trace(n); }`;
    expect(await run(body)).toEqual(["1", "2", "3", "1", "4"]);
  });

  it("reads and stores by a computed key alike each time", async () => {
    const files = {
      "Main.as": `package { import flash.display.Sprite; public class Main { function Main() {
        for each (var o:Object in [new A(), new A(), new B(), new B()]) {
          for each (var key:String in ["n", "text", "any", "half"]) { o[key] = 2.5; o[key] = undefined; o[key] = "3.5"; }
          trace(["n", "text", "any", "half", "nothing", "reads"].map(function (key:String, ...rest):* { return o[key]; }));
        }
        var sprite:Object = new Sprite();
        for each (key in ["$listeners", "__proto__"]) try { sprite[key]; } catch (e:Error) { trace(e.errorID); }
      } } }
      class A {
        public var n:int, text:String, any:*, reads:int, stored:Number;
        public function get half():Number { return stored; }
        public function set half(value:Number):void { stored = value / 2; }
        public function get nothing():* { reads++; }
      }
      class B extends A { override public function set half(value:Number):void { stored = value + 1; } }`,
    };
    const [a, b] = ["3,3.5,3.5,1.75,,1", "3,3.5,3.5,4.5,,1"];
    expect(await traces(files, { checks })).toEqual([a, a, b, b, "1069", "1069"]);
  });

  it("keeps a Dictionary's negative keys as names", async () => {
    const body = `var d:Dictionary = new Dictionary();
      d[-5] = 1; d["-5"]++; d["-0"] = 3; d[-0] = 4; d["-05"] = 5; d[-2147483649] = 6; d[""] = 7;
      for (var key:* in d) trace(typeof key, key, d[key]);`;
    const rest = ["string -05 5", "string -2147483649 6", "string  7"];
    expect(await run(body)).toEqual(["string -5 2", "string -0 3", "number 0 4", ...rest]);
  });

  it("leaves out a Dictionary's new keys, and its deleted ones in every loop under way", async () => {
    const body = `var d:Dictionary = new Dictionary(), seen:Array = [];
      d.a = 1; d.b = 2; d.c = 3;
      for (var first:String in d) break;
      for (var outer:String in d) {
        for each (var n:int in d) { seen.push(outer + n); if (n == 1) { d.z = 9; delete d.a; delete d.b; d.b = 5; } }
        delete d.z;
      }
      trace(first, seen);`;
    expect(await run(body)).toEqual(["a a1,a5,a3,b3,b5,c3,c5"]);
  });

  it("binds a callback to an object that is evaluated once, and coerces its arguments", async () => {
    const members = `var made:int; function next():Main { made++; return this; }
      function show(n:int):void { trace(made, n); } private function take(f:Function):void { f(2.5); }`;
    expect(await run("take(next().show);", members)).toEqual(["1 2"]);
  });

  it("fills in groups, reads JSON's leading zeros and appends bytes by index", async () => {
    const body = `for each (var template:String in ["$2$1", "$3", "$10", "$01"]) trace("ab a".replace(/(a)(b)?/g, template));
      trace("aab".replace(/(?>a+)(b)/g, "<$1>"), JSON.parse('[007, "01"]'));
      try { JSON.parse("[01,]"); } catch (e:Error) { trace(e.errorID); }
      var bytes:ByteArray = new ByteArray();
      bytes[0] = 257; bytes[1] = "2"; bytes[3] = 3;
      trace(bytes.length, bytes.position, bytes[0], bytes[1], bytes[2]);`;
    expect(await run(body)).toEqual(["ba a", "$3 $3", "a0 a0", "a1 a1", "<b> 7,01", "1132", "4 0 1 2 0"]);
  });

  it("makes and lengthens Vectors of any size", async () => {
    const body = `for each (var n:int in [0, 1, 2, 3, 5000]) {
        var all:Array = [new Vector.<Number>(n), new Vector.<int>(n), new Vector.<Main>(n), new Vector.<*>(n)];
        for each (var v:* in all) { v.length += 2000; trace(v.length - n, v[0], v[n + 1999]); }
      }
      trace(new <Number>[], new <Number>[1.5], new <Number>[1.5, 2, 3]);`;
    const lines = ["2000 0 0", "2000 0 0", "2000 null null", "2000 undefined undefined"];
    expect(await run(body)).toEqual([...Array.from({ length: 5 }, () => lines).flat(), " 1.5 1.5,2,3"]);
  });

  it("sorts by what a comparison gives as a Number, with undefined last", async () => {
    const body = `function order(a:int, b:int):* { return a > b ? "0x1" : "-0x1"; }
      trace([3, 1, 4, 2, 5].sort(order), [3, undefined, 1].sort(order), ["b", "B", "a", ""].sort());`;
    expect(await run(body)).toEqual(["1,2,3,4,5 1,3, ,B,a,b"]);
  });

  it("doesn't take one Vector for another, or a base for its subclass, after a test has passed", async () => {
    const files = {
      "Main.as": `package { public class Main { function Main() {
        var all:Array = [new <A>[], new <B>[], new B(), new A(), new B()];
        for each (var type:Class in [Vector.<A>, B, A]) trace(all.map(function (x:*, ...rest):int { return int(x is type); }));
      } } } class A {} class B extends A {}`,
    };
    expect(await traces(files, { checks })).toEqual(["1,0,0,0,0", "0,0,1,0,1", "0,0,1,1,1"]);
  });
});
