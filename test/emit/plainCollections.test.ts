import { describe, expect, it } from "vitest";
import { classWith, emit, traces } from "./compile.js";

describe("for each over an Array that is handed around", () => {
  const program = (body) =>
    classWith(`function Main() { var any:*, key:String = "x"; ${body} }
      public function show(list:Array):void { var text:String = ""; for each (var item:* in list) text += item; trace(text); }`);

  it("is for..of where no such Array can have holes or names", async () => {
    const files = program(`var own:Array = new Array(3), table:Object = {}; own[1] = 5; table[key] = [1, 2];
      for each (any in own) trace(any);
      show(table[key]); show(null); show([3, undefined]);`);
    expect(emit(files).Main.code).toContain("of list ?? []");
    expect(await traces(files)).toEqual(["5", "12", "", "3undefined"]);
  });

  it.each([
    "var a:Array = [1]; a[3] = 2; show(a);",
    "var a:Array = [1]; a[3] = 2; show(a.slice());",
    "var a:Array = [1]; a[key] = 2; show(a);",
    "var a:Array = [1], b:Array = a; b[-1] = 2; show(a);",
    "var a:Array = [1, 2]; a.length += 2; show(a);",
    "var a:Array = [1, 5, 2]; delete a[1]; show(a);",
    "any = [1]; any.x = 2; show(any);",
    "any = [1]; any[4] = 2; show(any);",
    "any = [1, 2]; any.length = 4; show(any);",
    "any = [1, 2]; with (any) length = 4; show(any);",
    "show([1, , 2]);",
    "show(new Array(2).concat(1, 2));",
    "show(Array(2).concat(1, 2));",
    "any = Array; show(new any(2).concat(1, 2));",
    "show(new ([].constructor)(2).concat(1, 2));",
    'show(JSON.parse("[1,5,2]", function (k:String, v:*):* { return v === 5 ? undefined : v; }) as Array);',
  ])("still sees them after %s", async (body) => {
    expect(await traces(program(body))).toEqual(["12"]);
    expect(await traces(program(body), { checks: false })).toEqual(["12"]);
  });

  it("without checks, only steps over holes where no Array can get a name unseen", async () => {
    const files = program(`var a:Array = [1, undefined]; a[3] = 2; a[4000000000] = 3; show(a); show(null);
      any = [4]; show(any); any[key] = 5; show(any);`);
    expect(emit(files, { checks: false }).Main.code).toContain("of elementsOf(list)");
    expect(await traces(files, { checks: false })).toEqual(["1undefined23", "", "4", "45"]);
  });

  it("without checks, still sees a name that an update makes", async () => {
    expect(await traces(program("var a:Array = [1]; a[key]++; show(a);"), { checks: false })).toEqual(["1NaN"]);
  });

  it("still sees the names of a match", async () => {
    expect(await traces(program('show(/b/.exec("ab"));'))).toEqual(["b1ab"]);
  });
});

describe("an untyped parameter of a private method", () => {
  const codeOf = (body) =>
    emit(
      classWith(`public var n:int; function Main() { var table:Object = {}, copy:Object = table; ${body} }
        private function outer(inner:Object):void { put(inner, "n"); outer(inner); }
        private function put(object:Object, key:String):void { object[key] = 1.5; }`),
    ).Main.code;

  it("is indexed natively where it only gets object literals", () => {
    expect(codeOf("outer(copy); outer({}); outer(null);")).toContain("object[key] = 1.5");
  });

  it.each([
    "outer(this);",
    "outer(copy); table = this;",
    "outer(copy); trace(outer);",
    'outer(copy); this["outer"](this);',
    "with (this) outer(copy);",
  ])("goes through the helper after %s", (body) => {
    expect(codeOf(body)).toContain("setProperty(object, key, 1.5)");
  });
});
