import { join } from "node:path";
import { expect } from "vitest";
import { packageRoot } from "../support/built.js";

export const appFolder = (name: string) => join(packageRoot, "corpus/apps", name);

/** Asserts on a value as soon as it is right, however busy the machine. */
export const eventually = <T>(read: () => T | Promise<T>) => expect.poll(read, { timeout: 60_000, interval: 20 });

/** The colours of an area of the stage's canvas, as 0xRRGGBB. Far quicker than a screenshot. */
export function colorsIn({ stage }, x: number, y: number, width = 1, height = 1): Promise<number[]> {
  return stage.evaluate(
    (canvas, [left, top, across, down]) => {
      const copy = new OffscreenCanvas(across, down).getContext("2d");
      copy.drawImage(canvas, -left, -top);
      const { data } = copy.getImageData(0, 0, across, down);
      return Array.from(
        { length: across * down },
        (_, i) => (data[4 * i] << 16) | (data[4 * i + 1] << 8) | data[4 * i + 2],
      );
    },
    [x, y, width, height],
  );
}

export const pixelBecomes = (app, x: number, y: number, color: number) =>
  eventually(async () => (await colorsIn(app, x, y))[0].toString(16)).toBe(color.toString(16));

/** The real mouse, in the stage's coordinates. */
export async function mouseOf({ page, stage }) {
  const box = await stage.boundingBox();
  return {
    move: (x: number, y: number) => page.mouse.move(box.x + x, box.y + y),
    click: (x: number, y: number) => page.mouse.click(box.x + x, box.y + y),
    doubleClick: (x: number, y: number) => page.mouse.dblclick(box.x + x, box.y + y),
  };
}
