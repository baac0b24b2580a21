import { ArtError } from "../limits.js";
import { BitReader } from "../swf/BitReader.js";

export interface Instruction {
  /** Where it starts in its method's code. */
  readonly offset: number;
  readonly name: string;
  /** Indexes into the pool, counts and registers as stored. A branch has the offset of its target. */
  readonly operands: readonly number[];
}

/**
 * Runs of opcodes by the first one's number. After a colon come the operands: u is a variable-length number, b a byte,
 * s a signed byte, h a variable-length number cut to 16 signed bits, and j a branch.
 */
const RUNS: Readonly<Record<number, string>> = {
  0x01: "bkpt nop throw getsuper:u setsuper:u dxns:u dxnslate kill:u label",
  0x0c:
    "ifnlt:j ifnle:j ifngt:j ifnge:j jump:j iftrue:j iffalse:j ifeq:j ifne:j iflt:j ifle:j ifgt:j ifge:j ifstricteq:j " +
    "ifstrictne:j lookupswitch pushwith popscope nextname hasnext pushnull pushundefined",
  0x23:
    "nextvalue pushbyte:s pushshort:h pushtrue pushfalse pushnan pop dup swap pushstring:u pushint:u pushuint:u " +
    "pushdouble:u pushscope pushnamespace:u hasnext2:uu",
  0x35: "li8 li16 li32 lf32 lf64 si8 si16 si32 sf32 sf64",
  0x40:
    "newfunction:u call:u construct:u callmethod:uu callstatic:uu callsuper:uu callproperty:uu returnvoid returnvalue " +
    "constructsuper:u constructprop:uu",
  0x4c: "callproplex:uu",
  0x4e: "callsupervoid:uu callpropvoid:uu sxi1 sxi8 sxi16 applytype:u",
  0x55: "newobject:u newarray:u newactivation newclass:u getdescendants:u newcatch:u",
  0x5d:
    "findpropstrict:u findproperty:u finddef:u getlex:u setproperty:u getlocal:u setlocal:u getglobalscope " +
    "getscopeobject:b getproperty:u getouterscope:u initproperty:u",
  0x6a: "deleteproperty:u",
  0x6c:
    "getslot:u setslot:u getglobalslot:u setglobalslot:u convert_s esc_xelem esc_xattr convert_i convert_u convert_d " +
    "convert_b convert_o checkfilter",
  0x80: "coerce:u coerce_b coerce_a coerce_i coerce_d coerce_s astype:u astypelate coerce_u coerce_o",
  0x90: "negate increment inclocal:u decrement declocal:u typeof not bitnot",
  0xa0:
    "add subtract multiply divide modulo lshift rshift urshift bitand bitor bitxor equals strictequals lessthan " +
    "lessequals greaterthan greaterequals instanceof istype:u istypelate in",
  0xc0: "increment_i decrement_i inclocal_i:u declocal_i:u negate_i add_i subtract_i multiply_i",
  0xd0: "getlocal0 getlocal1 getlocal2 getlocal3 setlocal0 setlocal1 setlocal2 setlocal3",
  0xef: "debug:bubu debugline:u debugfile:u bkptline:u timestamp",
};

let opcodes: Map<number, string[]> | undefined;

function opcodeOf(code: number): string[] | undefined {
  opcodes ??= new Map(
    Object.entries(RUNS).flatMap(([first, run]) =>
      run.split(" ").map((entry, at) => [Number(first) + at, entry.split(":")]),
    ),
  );
  return opcodes.get(code);
}

/** Decodes a method's code from start to end. Throws an `ArtError` at a byte that is no instruction. */
export function readInstructions(code: Uint8Array): Instruction[] {
  const reader = new BitReader(code);
  const distance = (): number => ((reader.u16() | (reader.u8() << 16)) << 8) >> 8;
  const readers: Record<string, () => number> = {
    u: () => reader.varU32(),
    b: () => reader.u8(),
    s: () => (reader.u8() << 24) >> 24,
    h: () => (reader.varU32() << 16) >> 16,
    j: () => distance() + reader.at,
  };
  const instructions: Instruction[] = [];
  while (reader.remaining > 0) {
    const offset = reader.at;
    const [name, form = ""] = opcodeOf(reader.u8()) ?? [];
    if (!name) throw new ArtError(`its bytecode has the unknown instruction ${code[offset]}`);
    const operands =
      name === "lookupswitch"
        ? [offset + distance(), ...reader.list(reader.varU32() + 1, () => offset + distance())]
        : Array.from(form, (letter) => readers[letter]());
    instructions.push({ offset, name, operands });
  }
  return instructions;
}
