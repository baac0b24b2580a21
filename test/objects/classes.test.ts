import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as rt from "../../runtime-shim/as3/index.js";
import { ApplicationDomain } from "../../runtime-shim/flash/system/ApplicationDomain.js";
import { describeType } from "../../runtime-shim/flash/utils/describeType.js";
import { getDefinitionByName } from "../../runtime-shim/flash/utils/getDefinitionByName.js";
import { getQualifiedClassName } from "../../runtime-shim/flash/utils/getQualifiedClassName.js";
import { getQualifiedSuperclassName } from "../../runtime-shim/flash/utils/getQualifiedSuperclassName.js";
import { errorOf } from "./support.js";

describe("functions", () => {
  test("length counts optional parameters, whatever their defaults hold", () => {
    const initialiser = fc.constantFrom("", "=1", '="a,)"', "='\\','", "=[1,2]", "=f(1,2)", "/* , */", "// ,\n");
    const form = fc.constantFrom("function (#) { g(1, 2); }", "(#) => g(1, 2)", "({ m(#) {} }).m");
    fc.assert(
      fc.property(fc.array(initialiser), fc.boolean(), form, (initialisers, hasRest, template) => {
        const parameters = [...initialisers.map((text, index) => `p${index}${text}`), ...(hasRest ? ["...rest"] : [])];
        const fn = new Function(`return ${template.replace("#", parameters.join(","))}`)();
        expect(rt.functionLength(rt.bound({}, fn))).toBe(initialisers.length);
      }),
      { seed: 1 },
    );
  });

  test("calling a class converts", () => {
    class Rock {}
    expect([rt.callFunction(rt.int, "3.5"), rt.callFunction(String, Rock), rt.callFunction(Rock, undefined)]).toEqual([
      3,
      "[class Rock]",
      null,
    ]);
    expect(rt.callFunction(rt.RangeError, "m")).toBeInstanceOf(rt.RangeError);
    expect([() => rt.callFunction(Rock), () => rt.callFunction(Math), () => rt.callFunction(1)].map(errorOf)).toEqual([
      1112, 1075, 1006,
    ]);
  });

  test("only classes and functions construct", () => {
    const callees = [Math, 1, rt.defineInterface("c::I"), rt.Vector];
    expect(callees.map((callee) => errorOf(() => rt.construct(callee)))).toEqual([1076, 1007, 1001, 1007]);
    expect([rt.construct(Number, "2"), rt.construct(String), rt.construct(Array, 2).length]).toEqual([2, "", 2]);
  });
});

test("constructing a property that a primitive lacks is a TypeError", () => {
  expect([1, null].map((object) => errorOf(() => rt.constructProperty(object, "Absent")))).toEqual([1007, 1009]);
  expect(rt.constructProperty({ List: Array }, "List", 2)).toHaveLength(2);
});

describe("start-up", () => {
  test("a class starts once, at its first use, after its base", () => {
    const log = [];
    class Base {
      static {
        rt.onFirstUse(this, () => log.push("base"));
      }
    }
    class Derived extends Base {
      static value = 0;
      static read() {
        return Derived.value;
      }
      static {
        rt.onFirstUse(this, () => (Derived.value = log.push("derived")));
      }
    }
    expect(log).toEqual([]);
    expect(Derived.read()).toBe(2);
    rt.startClass(Derived);
    expect([log, rt.getProperty(Derived, "value")]).toEqual([["base", "derived"], 2]);
  });

  test("the last split class in the chain runs the constructors", () => {
    class Base {
      static {
        rt.splitConstructor(this);
      }
    }
    class Split extends Base {
      static {
        rt.splitConstructor(this);
      }
    }
    class ByHand extends Split {}
    expect([rt.constructs(Base, Base), rt.constructs(Base, ByHand), rt.constructs(Split, ByHand)]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test("initBase gives a base its arguments late", () => {
    const error = new (class extends rt.RangeError {})();
    rt.initBase(error, rt.RangeError, "late", 7);
    expect([rt.stringOf(error), error.errorID]).toEqual(["RangeError: late", 7]);
  });
});

describe("reflection", () => {
  const INamed = rt.defineInterface("r::INamed");
  class Card {
    rank = 0;
    static ACE = 1;
    play() {}
    static {
      rt.declareClass(this, "r.deck::Card", {
        interfaces: [INamed],
        members: {
          rank: { kind: "var", type: "int", metadata: [{ name: "Range", args: [["to", '<"9">']] }] },
          play: { kind: "method", type: "void", parameters: ["int", "String=", "..."] },
          hand: { kind: "var", type: "*", access: "private" },
        },
        statics: { ACE: { kind: "const", type: "int" } },
      });
    }
  }

  test("names lead to definitions and back", () => {
    const values = [new Card(), 1, 0.5, null, undefined, [], rt.newVector(Card)];
    expect(values.map(getQualifiedClassName)).toEqual([
      "r.deck::Card",
      "int",
      "Number",
      "null",
      "void",
      "Array",
      "__AS3__.vec::Vector.<r.deck::Card>",
    ]);
    expect([Card, Object, rt.TypeError, rt.Error].map(getQualifiedSuperclassName)).toEqual([
      "Object",
      null,
      "Error",
      "Object",
    ]);
    expect(getDefinitionByName("r.deck.Card")).toBe(Card);
    expect(getDefinitionByName("Vector.<r.deck::Card>")).toBe(rt.vectorType(Card));
    expect(errorOf(() => getDefinitionByName("no.Such"))).toBe(1065);
    expect(errorOf(() => getDefinitionByName("Vector"))).toBe(1065);
    expect(getDefinitionByName("__AS3__.vec.Vector")).toBe(rt.Vector);
    expect(["Array", "toString"].map((name) => ApplicationDomain.currentDomain.hasDefinition(name))).toEqual([
      true,
      false,
    ]);
  });

  test("describeType lists what is public, with its metadata", () => {
    expect(describeType(Card).toXMLString().replace(/\n */g, "")).toBe(
      '<type name="r.deck::Card" base="Class" isDynamic="true" isFinal="true" isStatic="true">' +
        '<extendsClass type="Class"/><extendsClass type="Object"/><constant name="ACE" type="int"/>' +
        '<accessor name="prototype" access="readonly" type="*" declaredBy="Class"/>' +
        '<factory type="r.deck::Card"><extendsClass type="Object"/><implementsInterface type="r::INamed"/>' +
        '<variable name="rank" type="int"><metadata name="Range"><arg key="to" value="&lt;&quot;9&quot;>"/></metadata></variable>' +
        '<method name="play" declaredBy="r.deck::Card" returnType="void">' +
        '<parameter index="1" type="int" optional="false"/><parameter index="2" type="String" optional="true"/>' +
        "</method></factory></type>",
    );
  });
});
