import { abc, callOwn, literal, LOGIC, registering, SUPER } from "./abcWriter.js";
import * as s from "./swfWriter.js";

export const libraryCode = abc(
  {
    name: "ui.Lamp",
    base: "flash.display.MovieClip",
    fields: { bulb: "ui.Bulb" },
    construct: registering(1, 3),
    methods: { frame1: { code: callOwn("stop") }, frame3: { code: callOwn("gotoAndStop", literal("lit")) } },
  },
  { name: "ui.Bulb", base: "flash.display.Sprite" },
  { name: "ui.Unused", base: "flash.display.Sprite" },
  {
    name: "calc.Adder",
    constants: { NAME: 'a "name"\n' },
    construct: { code: SUPER },
    methods: { add: { parameters: ["int", ["String", "x"]], result: "Number", code: LOGIC } },
  },
);

/** Has every kind of character, and code. */
export const libraryFrames = [
  [
    s.rectangle(1, 10, 10, s.solid(0xff0000), { thickness: 2, color: 0 }),
    s.clip(2, [s.place(1, 1)]),
    s.clip(3, [s.place(1, 2, { name: "bulb", filter: s.blur(4), blendMode: 3 })], [s.label("lit")], []),
    s.bitmap(4, 2, [0xff00ff00, 0x80800000]),
    s.rectangle(5, 20, 10, s.bitmapFill(4, 10)),
    s.clip(6, [s.place(1, 5)]),
    s.morph(7, [10, 0], [30, 0xff0000]),
    s.font(8, "Blocks", "AB"),
    s.staticText(9, 8, 10, 0x0000ff, [1, 0]),
    s.textField(10, 8, 10, "AB"),
    s.button(11, [1, 15]),
    s.pcmSound(12, [0, 16384]),
    s.binary(13, "data"),
    s.rectangle(14, 50, 5, s.gradient(0, 0xffffff, 50)),
    s.scaleGrid(2, 2, 2, 6, 6),
    s.code(libraryCode),
    s.links({ "ui.Lamp": 3, "ui.Bulb": 2, "ui.Unused": 6 }),
  ],
];
