import type { OutlineStep } from "../text/fonts/OutlineFont.js";
import type { PathText } from "./model.js";

export function stepsOf(path: PathText): OutlineStep[] {
  return Array.from(
    path.matchAll(/([MLQ])([^MLQ]*)/g),
    ([, verb, numbers]) => [verb, ...numbers.trim().split(/[ ,]+/).map(Number)] as OutlineStep,
  );
}
