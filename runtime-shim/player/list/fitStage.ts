import type { Stage } from "../../flash/display/Stage.js";

/** Sets the stage's `$view` from its scale mode and alignment. */
export function fitStage(stage: Stage): void {
  const source = stage.$displayState === "normal" ? null : stage.$fullScreenSource;
  const { width, height } = source ?? stage.$player.settings;
  const mode = source ? "showAll" : stage.$scaleMode;
  const align = source ? "" : stage.$align;
  const viewport = stage.$viewport;

  let scaleX = viewport.width / width;
  let scaleY = viewport.height / height;
  if (mode === "noScale") scaleX = scaleY = 1;
  else if (mode === "showAll") scaleX = scaleY = Math.min(scaleX, scaleY);
  else if (mode === "noBorder") scaleX = scaleY = Math.max(scaleX, scaleY);

  const share = (start: string, end: string): number => (align.includes(start) ? 0 : align.includes(end) ? 1 : 0.5);
  const left = Math.round((viewport.width - width * scaleX) * share("L", "R"));
  const top = Math.round((viewport.height - height * scaleY) * share("T", "B"));
  stage.$view.set(scaleX, 0, 0, scaleY, left - (source?.x ?? 0) * scaleX, top - (source?.y ?? 0) * scaleY);
}
