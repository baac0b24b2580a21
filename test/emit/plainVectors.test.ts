import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { classWith, emit, emitBody, traces } from "./compile.js";

const START = "var v:Vector.<int> = new Vector.<int>(); ";

/** Keeps the type as a whole from becoming an Array. */
const LEAK = "trace(other);";

describe("a Vector that stays in its variable", () => {
  it.each([
    ["v.push(x); v.pop(); x = v.shift();", "v.push(x | 0); v.pop(); x = v.shift() ?? 0;"],
    ["v.splice(v.indexOf(2), 1); v.length = 0;", "v.splice(v.indexOf(2), 1); v.length = 0;"],
    ["if (v && v.length) v[0] = v[1];", "if (v && v.length) v[0] = v[1];"],
    ["v = new <int>[x];", "v = [x | 0];"],
  ])("is an Array in %s", (source, expected) => {
    const code = emitBody("x:Number, other:Vector.<int>", `${START}${source} ${LEAK}`, { checks: false });
    expect(code.replace(/^\w+/, "")).toBe(` v: int[] = []; ${expected} ${LEAK}`);
  });

  it.each([
    "trace(v);",
    "v.length = 3;",
    "v.fixed = true;",
    "v = new Vector.<int>(3);",
    "v = x;",
    "x = v.slice();",
    "x = v.splice(0, 1);",
    "x = v.reverse();",
    "x = v.join();",
    "x = v.push;",
    "x = v[x];",
    "x = v = new <int>[];",
    "delete v[0];",
    "for (x in v) trace(x);",
    "for each (v in x) trace(1);",
    "with (x) v.pop();",
    "try { v[1] = 2; } catch (e:Error) {}",
  ])("stays a Vector in %s", (source) => {
    expect(emitBody("x:*, other:Vector.<int>", `${START}${source} ${LEAK}`, { checks: false })).toContain(
      "v: Vector<int> = newVector(int)",
    );
  });

  it("keeps its bounds with checks on", () => {
    expect(emitBody("", `${START}v[1] = 2;`)).toContain("v.set(1, 2)");
  });

  it("is an Array in a private field that no key reaches", () => {
    const fieldIn = (members) => /v: .*;/.exec(emit(classWith(members)).Main.code)[0];
    expect(fieldIn("private var v:Vector.<Main> = new <Main>[];")).toBe("v: Main[] = [];");
    expect(fieldIn("public var v:Vector.<Main> = new <Main>[];")).toContain("Vector<Main>");
    expect(fieldIn("private var v:Vector.<Main>; function f(k:String):* { return this[k]; }")).toContain(
      "Vector<Main>",
    );
  });
});

describe.each([true, false])("with checks %s", (checks) => {
  it.each(["int", "uint", "Number", "String", "Object", "*"])(
    "an Array for %s does what its Vector does",
    async (type) => {
      const value = fc.constantFrom("1", "-2.5", "0", "NaN", "any", "nothing", "text");
      const index = fc.constantFrom("0", "1", "-1", "-9", "9", "1.5");
      const step = fc.oneof(
        fc.constantFrom("trace(v.pop())", "trace(v.shift())", "v.reverse()", "v.length = 0", "v.sort(order)"),
        fc.tuple(fc.constantFrom("push", "unshift"), value).map(([name, item]) => `trace(v.${name}(${item}))`),
        fc.tuple(index, index, value).map((args) => `v.splice(${args})`),
        ...(/Object|\*/.test(type) ? [] : [value.map((item) => `trace(v.indexOf(same(${item})), v.lastIndexOf(any))`)]),
      );
      const steps = fc.sample(step, { seed: 8, numRuns: 150 });
      const program = (escape) =>
        classWith(`function Main() {
        var v:Vector.<${type}> = new <${type}>[], any:* = "7", nothing:*, text:String = "0x10"; ${escape}
        ${steps.map((each) => `${each}; for each (var item:* in v) trace(item);`).join("\n")}
      }
      function same(x:*):* { return x; }
      function order(a:*, b:*):Number { return String(a) < String(b) ? -1 : 1; }`);
      expect(emit(program(""), { checks }).Main.code).not.toContain("vectorOf");
      expect(await traces(program(""), { checks })).toEqual(await traces(program("same(v);"), { checks }));
    },
  );
});
