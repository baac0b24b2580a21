import { describe, expect, it } from "vitest";
import { classWith, emit, emitBody, traces } from "./compile.js";

describe("what is left out", () => {
  it.each([
    ["x:Object", "if (x is Main) trace(Main(x), x as Main);", "if (x instanceof Main) trace(x, x);"],
    ["x:Object", "var m:Main = x as Main;", "const m: Main = x instanceof Main ? x : null;"],
    ["", "var a:Array = [1]; for each (var x:* in a) trace(x);", "const a: any[] = [1]; for (const x of a) trace(x);"],
    ["g:Function, a:Array", "g.apply(null, a); g.call(this, 1);", "g.apply(null, a); g.call(this, 1);"],
  ])("(%s) %s", (parameters, source, expected) => {
    expect(emitBody(parameters, source)).toBe(expected);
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
