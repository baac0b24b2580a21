import type { Canvas, Host } from "../../host/Host.js";
import { Tint } from "../Tint.js";
import type { Ink } from "./Ink.js";
import { Target } from "./Target.js";

interface Copy {
  readonly target: Target;
  readonly tint: Tint;
  source: Canvas;
  version: number;
}

const copies = new WeakMap<object, Copy>();
const wanted = /* @__PURE__ */ new Tint();

/** A copy of an image in an ink's colours. It is kept with `owner` until the image or the ink changes. */
export function recolored(host: Host, owner: object, source: Canvas, version: number, ink: Ink): Canvas {
  const { width, height } = source;
  let copy = copies.get(owner);
  if (!copy)
    copies.set(
      owner,
      (copy = { target: Target.create(host, width, height, true), tint: new Tint(), source: null, version }),
    );
  // Fading is the canvas's work, and needs no new copy.
  wanted.copy(ink).alphaMultiplier /= ink.opacity;
  if (copy.source === source && copy.version === version && copy.tint.equals(wanted)) return copy.target.canvas;

  const { context } = copy.target.reset(width, height);
  context.drawImage(source, 0, 0);
  const image = context.getImageData(0, 0, width, height);
  ink.recolor(image.data);
  context.putImageData(image, 0, 0);
  copy.source = source;
  copy.version = version;
  copy.tint.copy(wanted);
  return copy.target.canvas;
}
