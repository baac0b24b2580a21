import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Compiler, loadProject, port, run } from "../../dist/index.js";
import { example } from "../plugins/bundlers.js";
import { as3ts, folderWith, installInto, node, packageRoot, typeCheck, writeTree } from "../support/built.js";

const open = (root: string, entry = "Main.as") => new Compiler(loadProject(join(root, entry)));

async function traced(compiler) {
  const lines: string[] = [];
  const { diagnostics } = await run(compiler, {
    trace: (line) => lines.push(line),
    onError: (report) => lines.push(report),
  });
  return [...diagnostics.filter(({ severity }) => severity === "error").map(({ text }) => text), ...lines];
}

function errorsOf(compiler) {
  return compiler
    .check()
    .diagnostics.map(({ code, location }) => `${code} ${/\w+\.\w+$/.exec(location.path)}:${location.line}`);
}

function edit(path: string, from: string, to: string) {
  const text = readFileSync(path, "utf8");
  expect(text).toContain(from);
  writeFileSync(path, text.replace(from, to));
}

const zooFiles = {
  "Main.as": `package { import zoo.*; import flash.utils.*;
    public class Main { public function Main() {
      var pet:Animal = Animal.adopt(2);
      trace(pet.describe(), pet is INamed, pet.name, Animal.name, Animal.count, pet.staff::secret(), legs(pet), pet.tags);
      var loose:* = pet; loose.age = 3.9; trace(pet.age, Keeper.rename(pet), new Puppy(1).describe(), new Animal.Note().length);
    } } }`,
  "zoo/Animal.as": `package zoo { public class Animal implements INamed {
    [Embed(source="note.txt", mimeType="application/octet-stream")] public static const Note:Class;
    public static var name:String = "animal"; public static var count:int = Keeper.start();
    public var age:int; public var tags:Vector.<String> = new <String>["a"]; private var id:int = 1; internal var mood:Object;
    public function Animal(age:int) { this.age = age; count++; trace("born", describe()); }
    public static function adopt(age:int):Animal { return new Dog(age); }
    public function get name():String { return "rex"; }
    public function describe():String { return "animal " + id; }
    internal function feed(food:Object):String { return "fed"; }
    staff function secret():String { return "base secret"; }
    public function secret():String { return "open"; } } }`,
  "zoo/Dog.as": `package zoo { public class Dog extends Animal {
    private var id:int = 2;
    public function Dog(age:int) { super(age * 7); }
    override public function describe():String { return super.describe() + " dog " + id + feed([][0]); }
    override internal function feed(food:Object):String { return " " + food; }
    override staff function secret():String { return "dog secret"; } } }`,
  "zoo/Puppy.as": `package zoo { public class Puppy extends Dog {
    private var id:int = 3; public function Puppy(age:int) { id++; super(age); }
    override public function describe():String { return super.describe() + " puppy " + id; } } }`,
  "zoo/Keeper.as": `package zoo { import flash.utils.getQualifiedClassName; public class Keeper {
    public static function start():int { trace("start"); return 10; }
    public static function rename(thing:*):String { thing["age"] = "4.5"; return getQualifiedClassName(thing) + thing.age; } } }`,
  "zoo/INamed.as": "package zoo { public interface INamed { function get name():String; } }",
  "zoo/staff.as": 'package zoo { public namespace staff = "urn:staff"; }',
  "zoo/legs.as": "package zoo { public function legs(animal:Animal):int { return animal is Dog ? 4.5 : 0; } }",
  "zoo/note.txt": "note",
};

test.each([
  {
    order: "base first",
    steps: [["zoo.Animal"], ["Keeper", "zoo.staff", "INamed", "zoo.Puppy"], ["zoo.legs", "Main"]],
  },
  { order: "subclass first", steps: [["zoo.Dog"], ["zoo.Animal"]] },
])("a program does the same after each step of a port, $order", async ({ order, steps }) => {
  const root = folderWith(zooFiles);
  const before = await traced(open(root));
  expect(before).toContain("animal 1 dog 2 null true rex animal 11 dog secret 4 a");
  for (const classes of steps) {
    await port(open(root), classes);
    expect(await traced(open(root)), classes.join()).toEqual(before);
  }
  for (const [path, text] of Object.entries(zooFiles)) expect(readFileSync(join(root, path), "utf8")).toBe(text);

  if (order !== "base first") return;
  installInto(root);
  expect(as3ts(["build", "Main.as", "-o", "out"], root).status).toBe(0);
  expect(typeCheck(join(root, "out")).stdout).toBe("");
});

test.each(["constructor-order", "bindable"])(
  "the case %s does the same with all its classes ported at once",
  async (name) => {
    const root = folderWith();
    cpSync(join(packageRoot, "corpus/cases", name), root, { recursive: true });
    const { written } = await port(open(root, "Test.as"), open(root, "Test.as").check().files);
    for (const path of written) rmSync(path.replace(/ts$/, "as"));
    expect(`${(await traced(open(root, "Test.ts"))).join("\n")}\n`).toBe(
      readFileSync(join(root, "output.txt"), "utf8"),
    );
  },
);

test("the example runs, type-checks, and follows edits by hand", async () => {
  const root = example("porting");
  const compiler = open(root, "src/Main.as");
  const item = join(root, "src/shop/Item.ts");
  const change = (from: string, to: string) => (edit(item, from, to), compiler.invalidate(item));
  expect(await traced(compiler)).toEqual(["Tea €4.20", "6 x Cups €14.40"]);
  as3ts(["types"], root);
  expect(node([join(packageRoot, "node_modules/typescript/bin/tsc")], root).stdout).toBe("");

  writeTree(root, { "src/loud.ts": "export const loud = (text: string): string => text.toUpperCase();" });
  change("return name;", "return loud(name);");
  change("import { Tax }", 'import { loud } from "../loud.js";\nimport { Tax }');
  expect(await traced(compiler)).toEqual(["TEA €4.20", "6 x Cups €14.40"]);

  change("total(): int", "total(discount: int): int");
  expect(errorsOf(compiler)).toEqual([
    expect.stringMatching(/argument.* Main\.as:11/),
    "incompatible-override Bundle.as:10",
  ]);
  change("total(discount: int): int", "total(: int");
  expect(errorsOf(compiler)[0]).toMatch(/^script-syntax Item\.ts:2\d/);
});

test("reports what can't work across the boundary", () => {
  const base = (body: string) => `// @as3 package\nexport class Base {\n${body}\n}`;
  const errors = (files) =>
    errorsOf(open(folderWith({ "Main.as": "package { public class Main extends Base {} }", ...files })));
  expect(errors({ "Base.ts": "// @as3 package\nexport class Other {}" })).toContain("ported-without-export Base.ts:1");
  expect(errors({ "Base.ts": `import "./gone.js";\n${base("")}` })).toEqual(["import-not-found Base.ts:1"]);
  expect(errors({ "Base.ts": "export class Base {}" })).toEqual(["unknown-type Main.as:1"]);
  expect(
    errors({
      "Base.ts": base("private size = 1;"),
      "Main.as": "package { public class Main extends Base { public var size:int; } }",
    }),
  ).toEqual(["ported-member-clash Base.ts:3"]);
  expect(
    errors({
      "Base.ts": base("constructor(size: number) {}"),
      "Main.as":
        "package { public class Main extends Base { function Main() { super(f()); } function f():int { return 1; } } }",
    }),
  ).toEqual(["base-not-split Main.as:1"]);
});

test("the command writes nothing unless it can write all", () => {
  const root = folderWith({ ...zooFiles, "zoo/Dog.ts": "mine" });
  const refusal = (...classes: string[]) => {
    const { status, stderr } = as3ts(["port", "-q", "-p", "Main.as", ...classes], root);
    return `${status} ${/error ([\w-]+)/.exec(stderr)?.[1]}`;
  };
  expect(refusal("zoo.Animal", "zoo.Dog")).toBe("2 would-overwrite");
  expect(refusal("zoo.Animal", "zoo.Cat")).toBe("2 class-not-found");
  expect(existsSync(join(root, "zoo/Animal.ts"))).toBe(false);
  expect(readFileSync(join(root, "zoo/Dog.ts"), "utf8")).toBe("mine");
});
