import fc from "fast-check";
import { expect, test } from "vitest";
import { findInstanceMember, isSubtype, qualifiedName, readType, writeType } from "../../src/semantics/types.js";
import { analyzed, nodesOf } from "./analyzed.js";

const PRELUDE = `interface I { function get size():int; } interface J extends I {}
  class A implements J { public function get size():int { return 0; } public function set size(n:int):void {} }
  class B extends A { override public function get size():int { return 1; } }
  var i:int, u:uint, n:Number, s:String, b:Boolean, any:*, a:A, sub:B, j:J, x:XML, list:Array, v:Vector.<A>, k:Class;`;

test.each(
  Object.entries({
    int: ["1", "-1", "1.0", "u | 0", "~n", "i++", "++i", "j.size", "n = i", "int(s)", "sub.size", "b ? i : 1"],
    uint: ["0xffffffff", "i >>> 0", "u++", "list.length", "v.length"],
    Number: ["1.5", "-0", "4294967296", "i + i", "-i", "--u", "i += 1", "b ? i : u", "i || n", "b + b"],
    String: ['"a" + any', "typeof any", "b ? s : null", "Date()", "any as String", "s.charAt(0)"],
    Boolean: ["i < n", "!any", "any is A", "s in any", "delete any.x"],
    A: ["v[i]", "v.pop()", "any as A", "A(any)", "b ? sub : a", "a || null"],
    Class: ["A", "Vector.<int>", "Vector.<k>"],
    Function: ["s.charAt", "(function () {})"],
    XMLList: ["x.name", "x.@id", "x..item", "x.*", "x.(@id == 1)", "<></>", "x.children()"],
    "Vector.<Vector.<int>>": ["new Vector.<Vector.<int>>()", "new <Vector.<int>>[]"],
    "*": ["any + 1", "any as int", "list[0]", "v[any]", "x[0]", "b ? i : s", "b ? i : null", "new k()", "a.toString()"],
  }).flatMap(([type, sources]) => sources.map((source) => [source, type])),
)("%s has the type %s", (source, type) => {
  const { typeOf, codes } = analyzed(`${PRELUDE} ${source};`);
  expect([typeOf(source), codes]).toEqual([type, []]);
});

test.each([
  ["K.LATER", 7],
  ["K.WRAPPED", -1],
  ['K.TEXT + "!"', "n7!"],
  ["Math.PI / 2", Math.PI / 2],
  ["int.MAX_VALUE + 1", 2 ** 31],
  ["Number.NaN", NaN],
])("%s is the constant %s", (source, value) => {
  const { at } = analyzed(`${source}; class K { static const LATER:int = FIRST + 0.5, FIRST:uint = 7,
    WRAPPED:int = 0xffffffff, TEXT:String = "n" + LATER; }`);
  expect(at(source).constant).toEqual({ value });
});

test.each([
  ["const A:int = B, B:int = A; A;", "A"],
  ["var n:int = 1; n;", "n"],
  ["function f() { trace(c); const c:int = 1; }", "c"],
  ['"" + 1e21;', '"" + 1e21'],
])("%s has no constant", (source, text) => {
  expect(analyzed(source).at(text).constant).toBeUndefined();
});

test("the helpers count what is inherited", () => {
  const { at, program } = analyzed(`${PRELUDE} sub; j; v;`);
  const [sub, j, vector] = ["sub", "j", "v"].map((name) => at(name).type);
  const size: any = findInstanceMember(sub, "size");
  const { types } = program;
  expect([size.owner, size.setter, size.getter.overrides.owner]).toEqual([sub, undefined, sub.base]);
  expect([readType(size).tag, writeType(size).tag]).toEqual(["int", "int"]);
  expect([isSubtype(sub, j.interfaces[0]), isSubtype(j, sub), isSubtype(j, types.Object)]).toEqual([true, false, true]);
  expect([isSubtype(types.null, sub), isSubtype(types.null, types.int)]).toEqual([true, false]);
  expect(qualifiedName(vector)).toBe("__AS3__.vec::Vector.<A>");
});

test("long chains need no deep stack", () => {
  const sum = Array(5000).fill("s").join(" + ");
  const branches = Array(5000).fill("if (s) return 1;").join(" else ");
  const { typeOf, codes } = analyzed(`var s:String; ${sum}; s${".concat()".repeat(490)};
    function f():int { ${branches} else return 0; }`);
  expect([typeOf(sum), codes]).toEqual(["String", []]);
});

const OPERATORS = ["+", "-", "*", "/", "%", "<<", ">>", ">>>", "&", "|", "^", "&&", "||", "<", "==", "!=="];

test("an expression's value always has its type, and equals its constant", () => {
  const values = { i: -7, u: 4_000_000_000, n: 0.5, s: "3", b: true };
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...Object.keys(values), "0", "2", "1.5", "2147483647", '"x"', "null", "false"),
      fc
        .tuple(tie("expression"), fc.constantFrom(...OPERATORS), tie("expression"))
        .map((parts) => `(${parts.join(" ")})`),
      fc.tuple(fc.constantFrom("-", "+", "~", "!"), tie("expression")).map((parts) => `(${parts.join("")})`),
      fc.tuple(tie("expression"), tie("expression")).map(([first, second]) => `(b ? ${first} : ${second})`),
    ),
  }));
  const holds = {
    int: (value) => Object.is(value | 0, value),
    uint: (value) => Object.is(value >>> 0, value),
    Number: (value) => typeof value === "number",
    String: (value) => typeof value === "string" || value === null,
    Boolean: (value) => typeof value === "boolean",
    null: (value) => value === null,
    any: () => true,
  };
  const property = fc.property(expression, (source) => {
    const { type, constant } = analyzed(`${PRELUDE} ${source};`).at(source);
    const value = new Function(...Object.keys(values), `return ${source}`)(...Object.values(values));
    expect(holds[type.tag](value)).toBe(true);
    if (constant) expect(constant.value).toBe(value);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("damaged source is still annotated throughout", () => {
  const words =
    `package p { import flash.utils.* ; public dynamic class Main extends Base implements I { use namespace ns ;
    static const K : int = 1 + K ; ns var v : Vector.< int > = new < int > [ 1 ] ; function Main ( a = K , ... r ) { super ( ) ;
    l : for each ( var x in v ) { with ( x ) continue l ; } try { this . ns :: v [ 0 ] ++ } catch ( e : * ) { return } }
    override function get g ( ) : XML { return <a b={K}/> . ( @b ) .. c as XML } } } namespace ns ; interface I { function f ( ) }
    class Base { }`.split(/\s+/);
  const edits = fc.array(fc.tuple(fc.nat(words.length - 1), fc.constantFrom("", ...words)), { maxLength: 4 });
  const property = fc.property(edits, fc.boolean(), (changes, strict) => {
    const source = Object.assign([...words], Object.fromEntries(changes)).join(" ");
    for (const node of nodesOf(analyzed(source, { strict }).unit.tree)) {
      if (/^(Identifier|Member|Call|Binary|Invalid|Super)$/.test(node.kind)) expect(node.type).toBeDefined();
      if (/^(Variable|(Function|Class)Declaration)$/.test(node.kind)) expect(node.definition).toBeDefined();
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
