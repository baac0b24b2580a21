/** A seeded AS3 program of typed expressions and statements, whose output can be compared with another player's. */
import fc from "fast-check";

const VALUES = {
  int: ["0", "1", "-1", "7", "-13", "31", "255", "65537", "2147483647", "-2147483648"],
  uint: ["0", "1", "2", "32", "1000", "2147483648", "4294967295"],
  Number: ["0", "0.5", "-2.5", "3", "-1", "10000000000", "4294967296.5", "-2147483649", "NaN", "Infinity"],
  String: ['""', '"0"', '"12"', '"-3.5"', '" 7 "', '"abc"', '"0x1F"', '"1e3"', '"true"', "null"],
  Boolean: ["true", "false"],
  "*": ["undefined", "null", "true", "5", "-0.25", '"8"', '"x"', '""', "4294967295"],
};
type TypeName = keyof typeof VALUES;

const TYPES = Object.keys(VALUES) as TypeName[];
const ARITHMETIC = ["+", "-", "*", "/", "%", "<<", ">>", ">>>", "&", "|", "^"];
const BINARY = [...ARITHMETIC, "&&", "||", "==", "!=", "===", "!==", "<", ">", "<=", ">="];
const SAMPLES_PER_CLASS = 500;

const suffixOf = (type: TypeName): string => (type === "*" ? "Any" : type);
const anyType = fc.constantFrom(...TYPES);
const typedValue = anyType.chain((type) => fc.constantFrom(...VALUES[type]).map((value) => ({ type, value })));

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie("expression");
  return {
    expression: fc.oneof(
      { maxDepth: 2, depthSize: "large" },
      fc.constantFrom("a", "b", "c"),
      {
        weight: 6,
        arbitrary: fc.tuple(inner, fc.constantFrom(...BINARY), inner).map((parts) => `(${parts.join(" ")})`),
      },
      fc.tuple(fc.constantFrom("-", "+", "~", "!", "typeof "), inner).map((parts) => `(${parts.join("")})`),
      fc.tuple(inner, inner, inner).map(([test, yes, no]) => `(${test} ? ${yes} : ${no})`),
      fc
        .tuple(fc.constantFrom("take", "give"), anyType, inner)
        .map(([verb, type, value]) => `${verb}${suffixOf(type)}(${value})`),
      fc.tuple(fc.constantFrom(...TYPES.slice(0, -1)), inner).map(([type, value]) => `${type}(${value})`),
      fc
        .tuple(inner, fc.constantFrom("is", "as"), fc.constantFrom(...TYPES.slice(0, -1)))
        .map((parts) => `(${parts.join(" ")})`),
    ),
  };
});

/** `slot` is a local or a field that starts with the value of `c`. */
const statement = fc.oneof(
  { weight: 3, arbitrary: expression.map((value) => () => `show(${value});`) },
  { weight: 2, arbitrary: expression.map((value) => (slot: string) => `${slot} = ${value}; show(${slot});`) },
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constantFrom(...ARITHMETIC, "&&", "||"), expression).map(
      ([operator, value]) =>
        (slot: string) =>
          `${slot} ${operator}= ${value}; show(${slot});`,
    ),
  },
  fc
    .constantFrom("++@", "--@", "@++", "@--")
    .map((form) => (slot: string) => `${form.replace("@", slot)}; show(${slot});`),
);

const sample = fc
  .tuple(typedValue, typedValue, typedValue, anyType, fc.boolean(), statement)
  .map(([a, b, c, type, prefersField, print]) => {
    // Royale's compiler leaves the result of a local's `&&=` and `||=` uncoerced, so those go to fields.
    const isField = prefersField || /(&&|\|\|)=/.test(print(""));
    const slot = isField ? `field${suffixOf(type)}` : "slot";
    const start = isField ? `${slot} = c;` : `var slot:${type} = c;`;
    return {
      method: `(a:${a.type}, b:${b.type}, c:${c.type}):void { ${start} ${print(slot)} }`,
      args: `(${a.value}, ${b.value}, ${c.value})`,
    };
  });

const BASE = `package { public class Samples {
${TYPES.map((type) => {
  const name = suffixOf(type);
  return `protected var field${name}:${type};
protected function take${name}(value:${type}):* { return value; }
protected function give${name}(value:*):${type} { return value; }`;
}).join("\n")}
protected function show(value:*):void { trace(typeof value, value === 0 && 1 / value < 0 ? "-0" : "[" + value + "]"); }
} }`;

/** The program's files, and the source of each sample in the order of its line of output. The last line is "done". */
export function generateProgram(seed: number, count: number): { files: Record<string, string>; samples: string[] } {
  const samples = fc.sample(sample, { seed, numRuns: count, unbiased: true });
  const files: Record<string, string> = { "Samples.as": BASE };
  const runs: string[] = [];
  for (let first = 0; first < count; first += SAMPLES_PER_CLASS) {
    const name = `Samples${first}`;
    const group = samples.slice(first, first + SAMPLES_PER_CLASS);
    files[`${name}.as`] = `package { public class ${name} extends Samples {
${group.map(({ method }, index) => `private function s${index}${method}`).join("\n")}
public function run():void {\n${group.map(({ args }, index) => `s${index}${args};`).join("\n")}\n} } }`;
    runs.push(`new ${name}().run();`);
  }
  files["Test.as"] = `package { import flash.display.Sprite;
public class Test extends Sprite { public function Test() { ${runs.join(" ")} trace("done"); } } }`;
  return { files, samples: samples.map(({ method, args }) => `${method} with ${args}`) };
}
