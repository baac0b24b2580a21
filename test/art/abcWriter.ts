/** Writes small blocks of bytecode for the tests. Every name is public. */
type Code = (string | number | Code)[];

export interface MethodText {
  /** Dotted types. A pair adds a default, which is a string. */
  parameters?: (string | [type: string, value: string])[];
  result?: string;
  /** Bytes, and strings that stand for the index of a name; with a leading quote, of a string. */
  code?: Code;
}

export interface ClassText {
  name: string;
  base?: string;
  fields?: Record<string, string>;
  constants?: Record<string, string>;
  construct?: MethodText;
  methods?: Record<string, MethodText>;
}

export const THIS = [0xd0];
export const SUPER = [0xd0, 0x49, 0];
export const literal = (value: string | number) => (typeof value === "string" ? [0x2c, `"${value}`] : [0x24, value]);
export const member = (object: Code, name: string) => [object, 0x66, name];
export const call = (object: Code, name: string, ...args: Code[]) => [object, args, 0x4f, name, args.length];
export const callOwn = (name: string, ...args: Code[]) => call([0x5d, name], name, ...args);
/** Arithmetic is more than a simple script does. */
export const LOGIC = [literal(1), literal(2), 0xa0, 0x29];

export const registering = (...frames: number[]): MethodText => ({
  code: [
    SUPER,
    callOwn("addFrameScript", ...frames.flatMap((frame) => [literal(frame - 1), member(THIS, `frame${frame}`)])),
  ],
});

const u30 = (value: number): number[] => (value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...u30(value >> 7)]);
const counted = (items: number[][]) => [...u30(items.length), ...items.flat()];

export function abc(...classes: ClassText[]): number[] {
  const [strings, namespaces, names] = [[], [], []] as number[][][];
  const intern = (list: number[][], entry: number[]): number[] => {
    const at = list.findIndex((each) => `${each}` === `${entry}`);
    return u30(at < 0 ? list.push(entry) : at + 1);
  };
  const string = (value: string) => intern(strings, [...u30(Buffer.byteLength(value)), ...Buffer.from(value)]);
  const name = (dotted = "*") => {
    const [, packageName = "", local] = /^(?:(.*)\.)?(.*)$/s.exec(dotted);
    return dotted === "*"
      ? [0]
      : intern(names, [0x07, ...intern(namespaces, [0x16, ...string(packageName)]), ...string(local)]);
  };

  const [methods, bodies] = [[], []] as number[][][];
  const method = ({ parameters = [], result, code = [] }: MethodText = {}) => {
    const defaults = parameters.flatMap((each) => (Array.isArray(each) ? [[...string(each[1]), 1]] : []));
    const types = parameters.flatMap((each) => name([each].flat()[0]));
    const flags = defaults.length > 0 ? [8, ...counted(defaults)] : [0];
    const index = u30(methods.push([parameters.length, ...name(result), ...types, 0, ...flags]) - 1);
    const parts = [0xd0, 0x30, code, 0x47].flat(Infinity as 1) as (string | number)[];
    const bytes = parts.flatMap((part) =>
      typeof part === "number" ? part : part[0] === '"' ? string(part.slice(1)) : name(part),
    );
    bodies.push([...index, 9, 9, 0, 9, ...u30(bytes.length), ...bytes, 0, 0]);
    return index;
  };
  const traits = (table: object = {}, write) =>
    Object.entries(table).map(([key, value]) => [...name(key), ...write(value)]);

  const instances = classes.map((each) => [
    ...name(each.name),
    ...name(each.base ?? "Object"),
    0,
    0,
    ...method(each.construct ?? { code: SUPER }),
    ...counted([
      ...traits(each.fields, (type) => [0, 0, ...name(type), 0]),
      ...traits(each.methods, (it) => [1, 0, ...method(it)]),
    ]),
  ]);
  const statics = classes.flatMap(({ constants }) => [
    ...method(),
    ...counted(traits(constants, (value) => [6, 0, ...name("String"), ...string(value), 1])),
  ]);
  const scripts = classes.map((each, at) => [...method(), 1, ...name(each.name), 4, 0, at]);
  const pool = (list: number[][]) => [...u30(list.length + 1), ...list.flat()];
  return [
    16,
    0,
    46,
    0,
    0,
    0,
    0,
    ...pool(strings),
    ...pool(namespaces),
    0,
    ...pool(names),
    ...counted(methods),
    0,
    ...counted(instances),
    ...statics,
    ...counted(scripts),
    ...counted(bodies),
  ];
}
