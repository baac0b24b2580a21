import type { Playhead } from "./Playhead.js";

export interface SceneSpan {
  readonly name: string;
  readonly first: number;
  readonly last: number;
}

export function scenesOf({ scenes, frameCount }: Playhead): SceneSpan[] {
  return scenes.map(([name, first], at) => ({
    name,
    first: at === 0 ? 1 : first,
    last: (scenes[at + 1]?.[1] ?? frameCount + 1) - 1,
  }));
}

/** The scene that the playhead is in, or the one `step` scenes from it. */
export function currentScene(playhead: Playhead, step = 0): SceneSpan {
  const scenes = scenesOf(playhead);
  const at = scenes.findLastIndex(({ first }) => first <= playhead.frame);
  return scenes[Math.max(at, 0) + step];
}

export function labelsIn({ labels }: Playhead, { first, last }: SceneSpan): [name: string, frame: number][] {
  return labels.filter(([, frame]) => frame >= first && frame <= last);
}
