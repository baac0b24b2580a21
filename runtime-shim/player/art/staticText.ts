import { Affine } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import { type Drawing, Figure } from "../graphics/Drawing.js";
import type { ArtLibrary } from "./ArtLibrary.js";
import { SharedDrawing, solidOf, traceSteps } from "./drawings.js";
import type { FontCharacter, GlyphRun, StaticTextCharacter } from "./model.js";
import { stepsOf } from "./pathText.js";

function fontOf({ font }: GlyphRun, { characters }: ArtLibrary): FontCharacter {
  return characters[font]?.kind === "font" ? characters[font] : null;
}

export function drawStaticText({ bounds, matrix, runs }: StaticTextCharacter, library: ArtLibrary): Drawing {
  const placed = new Affine().set(...matrix);
  const drawing = new SharedDrawing(bounds);
  drawing.paintedBounds = new Bounds();
  const glyphMatrix = new Affine();
  for (const run of runs) {
    const font = fontOf(run, library);
    if (!font) continue;
    const figure = Object.assign(new Figure(solidOf(run.color)), { nonZero: true });
    const scale = run.size / font.unitsPerEm;
    let { x } = run;
    for (const [at, index] of run.glyphs.entries()) {
      glyphMatrix.compose(placed, new Affine().set(scale, 0, 0, scale, x, run.y));
      traceSteps(figure.path, stepsOf(font.glyphs[index]?.path ?? ""), glyphMatrix);
      x += run.advances[at];
    }
    drawing.add(figure);
    drawing.paintedBounds.add(figure.path.bounds);
  }
  return drawing;
}

/** Null when the glyphs don't say which characters they are. */
export function textOfStatic({ runs }: StaticTextCharacter, library: ArtLibrary): string {
  if (runs.some((run) => !fontOf(run, library))) return null;
  const lines = runs.map((run, at) => {
    const codes = run.glyphs.map((index) => fontOf(run, library).glyphs[index]?.code ?? 0);
    return (at > 0 && run.y !== runs[at - 1].y ? "\n" : "") + String.fromCharCode(...codes.filter(Boolean));
  });
  return lines.join("") || null;
}
