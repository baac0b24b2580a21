import { describe, expect, test } from "vitest";
import { analyzed, parsed } from "./analyzed.js";

const publicClass = (packageName: string, name: string, body = "") =>
  `package ${packageName} { public class ${name} { ${body} } }`;

describe("the scope chain", () => {
  test("goes from locals to members, statics, inherited statics and the file", () => {
    const { meaningOf, codes } = analyzed(`
      class Base { protected var d; static var e; private var f; }
      class Sub extends Base {
        var a, b; static var b, c;
        function run() { trace(a, b, c, d, e, f, g); if (false) { var a; function g() {} } }
      }
      var f;`);
    expect(codes).toEqual([]);
    expect([..."abcdefg"].map(meaningOf)).toEqual([
      "local a",
      "instance Sub/b",
      "static Sub/c",
      "instance Base/d",
      "static Base/e",
      "file f",
      "local g",
    ]);
  });

  test("has Object's static length in every class", () => {
    expect(analyzed("class A { function f() { return length; } }").meaningOf("length")).toBe("static Object/length");
  });

  test("makes a variable in a class's loose code static", () => {
    const { meaningOf } = analyzed("class A { for (var i:int = 0; ; ) {} function f() { return i; } }");
    expect(meaningOf("i")).toBe("static A/i");
  });

  test("merges a variable with the parameter that it repeats", () => {
    const { definition } = analyzed("function f(n:int) { var n:int; return n; }").at("n");
    expect([definition.role, definition.nodes.length]).toEqual(["parameter", 2]);
  });

  test("keeps a catch variable and a function expression's name to themselves", () => {
    const { diagnostics } = analyzed("try {} catch (e:Error) { e; } e; (function own() { own(); })(); own;");
    expect(diagnostics.map(({ text }) => text)).toEqual(['"e" is not defined.', '"own" is not defined.']);
  });

  test("has arguments only without a rest parameter", () => {
    expect(analyzed("function f() { arguments; }").at("arguments").definition.role).toBe("arguments");
    expect(analyzed("function f(...rest) { arguments; }").codes).toEqual(["unknown-name"]);
  });

  test("never lets a variable hide a type", () => {
    expect(analyzed("class A { var Error:Error; function f() { return Error; } }").typeOf("Error")).toBe("Error");
  });

  test("picks the half of an accessor that is used", () => {
    const { at, codes } = analyzed(`class A {
      public function get n():int { return 1; } private function set n(v:int):void {}
      function f() { this.n = 2; return n; } }`);
    expect([codes, at("this.n").definition.access, at("n").definition.access]).toEqual([[], "private", "public"]);
  });
});

describe("with and filters", () => {
  test("a member of the object's type is bound", () => {
    const node = analyzed("var list:Array; with (list) { length; }").at("length");
    expect([node.withScope.kind, node.dynamicScopes, node.type.tag]).toEqual(["With", undefined, "uint"]);
  });

  test("an object that may have the name is asked at run time, innermost first", () => {
    const { at, codes } = analyzed("const n:int = 1; var o:Object, x:XML; with (o) { x.(n > other); }");
    expect(codes).toEqual([]);
    expect(at("n").dynamicScopes.map(({ kind }) => kind)).toEqual(["Filter", "With"]);
    expect([at("n").definition.name, at("n").type.tag, at("n").constant]).toEqual(["n", "any", undefined]);
  });

  test("a final sealed object is passed over", () => {
    const node = analyzed("final class A {} var a:A, n:int; with (a) n;").at("n");
    expect([node.dynamicScopes, node.type.tag]).toEqual([undefined, "int"]);
  });
});

describe("packages", () => {
  const maps = { "a/Map": publicClass("a", "Map"), "b/Map": publicClass("b", "Map") };

  test("an import opens the rest of a Flash package, unless strict", () => {
    const script = "import flash.utils.Proxy; getTimer();";
    expect(analyzed(script, { strict: false }).typeOf("getTimer()")).toBe("int");
    expect(analyzed(script).codes).toHaveLength(1);
  });

  test("only the files that are named are loaded", () => {
    const { program, unit } = analyzed({ Main: "import a.Map; import b.*; var m:Map;", ...maps });
    expect(program.units.map(({ modulePath }) => modulePath)).toEqual(["Main", "a/Map"]);
    expect([...unit.dependencies]).toEqual([program.find("a.Map")!.unit]);
  });

  test.each(["import a.*; import b.*;", "import a.Map; import b.Map;"])(
    "%s is ambiguous unless qualified",
    (imports) => {
      expect(analyzed({ Main: `${imports} new Map();`, ...maps }).codes).toEqual(["ambiguous-name"]);
      const { codes, meaningOf } = analyzed({ Main: `${imports} var m:a.Map; new b.Map();`, ...maps });
      expect([codes, meaningOf("b.Map")]).toEqual([[], "package b::Map"]);
    },
  );

  test("an imported package wins over a variable, and no other does", () => {
    expect(analyzed({ Main: "import a.Map; var a:Object; a.Map;", ...maps }).meaningOf("a.Map")).toBe("package a::Map");
    expect(analyzed({ Main: "var a:Object; a.Map;", ...maps }).meaningOf("a.Map")).toBeUndefined();
  });

  test("the user's definition wins over the runtime's", () => {
    const { at } = analyzed({ Main: "import flash.geom.*; new Point();", Point: publicClass("", "Point") });
    expect(at("Point").definition.unit.modulePath).toBe("Point");
  });

  test("an internal class is out of another package's reach", () => {
    const { diagnostics } = analyzed({ Main: "import a.*; new Hid();", "a/Hid": "package a { class Hid {} }" });
    expect(diagnostics).toMatchObject([{ code: "unknown-name", hint: "a.Hid is not public." }]);
  });

  test("a package block may hold several definitions and loose code", () => {
    const { unit, codes } = analyzed("package { public class Main {} public function f() {} var n = 1; f(); n++; }");
    expect([codes, unit.definitions.map(({ name }) => name)]).toEqual([[], ["Main", "f", "n"]]);
  });

  test("a file in the wrong folder is reported once, there", () => {
    const { diagnostics } = analyzed({ Main: "import a.Map; new Map(); new Map();", "a/Map": maps["b/Map"] });
    expect(diagnostics).toMatchObject([{ code: "package-mismatch", location: { path: "a/Map" } }]);
  });

  test("thousands of files that name one another need no deep stack", () => {
    const files = { Main: "new C0();" };
    for (let n = 0; n < 4000; n++) {
      files[`C${n}`] = publicClass("", `C${n}`, `public static const N:int = C${(n + 1) % 4000}.N + 1;`);
    }
    const { program, codes } = analyzed(files);
    expect([program.units.length, codes]).toEqual([4001, []]);
  });

  test("a tree that is analyzed again keeps nothing of the first time", () => {
    const main = parsed("Main", "A.N;");
    const load = (path: string, text: string) => (path === "Main" ? main : parsed(path, text));
    const run = (body: string) => analyzed({ Main: "A.N;", A: publicClass("", "A", body) }, { load }).at("A.N");
    expect(run("public static const N:int = 1;").constant).toEqual({ value: 1 });
    const node = run("");
    expect([node.constant, node.definition, main.diagnostics]).toEqual([undefined, undefined, []]);
  });
});

describe("namespaces", () => {
  const greeter = `namespace fr = "urn:fr"; namespace de = "urn:de"; namespace alias = fr;
    class G { fr function hi():int { return 1; } de function hi():String { return ""; } } var g:G;`;

  test("a qualifier picks by URI", () => {
    const { typeOf } = analyzed(`${greeter} g.alias::hi(); g.de::hi();`);
    expect([typeOf("g.alias::hi()"), typeOf("g.de::hi()")]).toEqual(["int", "String"]);
  });

  test("use namespace holds for its own block", () => {
    const { typeOf, codes } = analyzed(`${greeter} { g.hi(); use namespace de; } g.hi;`);
    expect([typeOf("g.hi()"), codes]).toEqual(["String", ["inaccessible-member"]]);
  });

  test("two open namespaces are ambiguous", () => {
    expect(analyzed(`${greeter} use namespace fr; use namespace de; g.hi();`).codes).toEqual(["ambiguous-name"]);
  });

  test("a run-time lookup knows which are open", () => {
    const { at } = analyzed(`${greeter} use namespace de; var any; any.hi;`);
    expect(at("any.hi").openNamespaces.map(({ uri }) => uri)).toEqual(["urn:de"]);
  });

  test("AS3 and the empty URI mean public", () => {
    const { codes, meaningOf } = analyzed(`namespace none = "";
      class L extends Array { none var n; AS3 override function push(...items):uint { return 0; } }
      var l:L; l.n; l.AS3::push(1);`);
    expect([codes, meaningOf("l.n"), meaningOf("l.AS3::push")]).toEqual([[], "instance L/n", "instance L/push"]);
  });

  test("a class that wraps a namespace of its name serves as one", () => {
    const { codes, typeOf } = analyzed(`class ns { public namespace ns = "urn:n"; }
      class A { ns var n:int; } new A().ns::n;`);
    expect([codes, typeOf("new A().ns::n")]).toEqual([[], "int"]);
  });
});

describe("what the runtime lacks", () => {
  test.each([
    ["import flash.display3D.*; var c:Context3D; c.clear(); new Context3D();", 2],
    ["import mx.controls.*; new Alert().show();", 1],
    ["import flash.unheard.Of; Of.SOME;", 1],
    ["flash.unheard.Of.SOME; spark.utils.help();", 2],
    ["import mx.core.UIComponent; class A extends UIComponent { override function f() { g(this.h); } }", 1],
    ["import mx.core.IUIComponent; class A implements IUIComponent {} new A().g();", 1],
  ])("%s compiles with a warning at each use", (source, uses) => {
    expect(analyzed(source).codes).toEqual(Array(uses).fill("missing-api"));
  });

  test("a wildcard of flash's doesn't hide a typing mistake", () => {
    expect(analyzed("import flash.geom.*; new Piont();").diagnostics).toMatchObject([
      { code: "unknown-name", hint: 'Did you mean "Point"?' },
    ]);
  });
});
