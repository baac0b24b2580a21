import { PNG } from "pngjs";
import type { Approximations } from "./cases.js";

const NUMBER = /(-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/i;
const LEAST_TOLERANCE = 24;
const SHARE_THAT_MAY_DIFFER = 0.05;

export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

export function linesAgree(expected: string, actual: string, approximations?: Approximations): boolean {
  if (expected === actual || !approximations) return expected === actual;
  const { epsilon = Number.EPSILON, max_relative: relative = Number.EPSILON } = approximations;
  const expectedParts = expected.split(NUMBER);
  const actualParts = actual.split(NUMBER);
  const isNear = (a: number, b: number): boolean =>
    Math.abs(a - b) <= Math.max(epsilon, relative * Math.max(Math.abs(a), Math.abs(b)));
  return (
    expectedParts.length === actualParts.length &&
    expectedParts.every((part, at) => (at % 2 === 1 ? isNear(+part, +actualParts[at]) : part === actualParts[at]))
  );
}

/** The indexes of the lines that differ, or that only one side has. */
export function differingLines(expected: string[], actual: string[], approximations?: Approximations): number[] {
  const indexes = Array.from({ length: Math.max(expected.length, actual.length) }, (_, at) => at);
  return indexes.filter(
    (at) => at >= expected.length || at >= actual.length || !linesAgree(expected[at], actual[at], approximations),
  );
}

/** How two PNG files differ by more than the picture rule allows, or undefined when they don't. */
export function pictureFault(expectedPng: Buffer, actualPng: Buffer, tolerance: number): string | undefined {
  const expected = PNG.sync.read(expectedPng);
  const actual = PNG.sync.read(actualPng);
  if (expected.width !== actual.width || expected.height !== actual.height) {
    return `it is ${actual.width}x${actual.height}, not ${expected.width}x${expected.height}`;
  }
  const limit = Math.max(LEAST_TOLERANCE, tolerance);
  const counts = new Map<number, number>();
  let background = 0;
  let differing = 0;
  for (let at = 0; at < expected.data.length; at += 4) {
    const color = expected.data.readInt32LE(at);
    const count = (counts.get(color) ?? 0) + 1;
    counts.set(color, count);
    background = Math.max(background, count);
    if ([0, 1, 2, 3].some((channel) => Math.abs(expected.data[at + channel] - actual.data[at + channel]) > limit))
      differing++;
  }
  const allowed = Math.floor((expected.width * expected.height - background) * SHARE_THAT_MAY_DIFFER);
  return differing > allowed ? `${differing} pixels differ, and ${allowed} may` : undefined;
}
