import fc from "fast-check";
import { expect, it } from "vitest";
import { classWith, traces } from "./compile.js";

const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "<<": (a, b) => a << b,
  ">>>": (a, b) => a >>> b,
};
const WRAP = { int: (value) => value | 0, uint: (value) => value >>> 0 };
const VARIABLES = { low: -(2 ** 31), high: 2 ** 31 - 1, huge: 2 ** 32 - 1, small: 7 };

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.nat(300).map((value) => ({ text: String(value), value })),
    fc.constantFrom(...Object.entries(VARIABLES)).map(([text, value]) => ({ text, value })),
    fc
      .tuple(tie("expression"), fc.constantFrom(...Object.keys(OPERATIONS)), tie("expression"))
      .map(([a, operator, b]) => ({
        text: `(${a.text} ${operator} ${b.text})`,
        value: OPERATIONS[operator](a.value, b.value),
      })),
  ),
}));

it("wraps every store, also where ranges let it leave the wrap out", async () => {
  const samples = fc.sample(fc.tuple(expression, fc.constantFrom("int", "uint")), { seed: 7, numRuns: 600 });
  const stores = samples.map(([{ text }, type], index) => `var v${index}:${type} = ${text}; trace(v${index});`);
  const program = classWith(`function Main() {
    var low:int = int.MIN_VALUE, high:int = int.MAX_VALUE, huge:uint = uint.MAX_VALUE, small:uint = 7;
    ${stores.join("\n")} }`);
  expect(await traces(program)).toEqual(samples.map(([{ value }, type]) => String(WRAP[type](value))));
});

it("prints any string and any XML text as text", async () => {
  const tricky = fc.array(fc.constantFrom("`", "${", "\\", "*/", "'", '"', "$", "a", "\u2028", "</script>"), {
    minLength: 1,
  });
  const texts = fc.sample(tricky, { seed: 11, numRuns: 100 }).map((parts) => parts.join(""));
  const lines = texts.map(
    (text) => `trace(${JSON.stringify(text)}, <a><![CDATA[${text}]]></a>.text()[0].toString().length);`,
  );
  expect(await traces(classWith(`function Main() { ${lines.join("\n")} }`))).toEqual(
    texts.map((text) => `${text} ${text.length}`),
  );
});

it("compiles a 5,000-term concatenation and a 2,000-branch else-if", async () => {
  const branches = Array.from({ length: 2000 }, (_, index) => `if (n == ${index}) trace(${index});`).join(" else ");
  const program = classWith(
    `function Main(s:String = "x", n:int = 1500) { trace((${Array(5000).fill("s").join(" + ")}).length); ${branches} }`,
  );
  expect(await traces(program)).toEqual(["5000", "1500"]);
});
