import { FrameLabel } from "../../flash/display/FrameLabel.js";
import { Scene } from "../../flash/display/Scene.js";
import type { Timeline } from "./Timeline.js";

export interface SceneSpan {
  readonly name: string;
  readonly first: number;
  readonly last: number;
}

export function scenesOf({ scenes, frameCount }: Timeline): SceneSpan[] {
  return scenes.map(([name, first], at) => ({
    name,
    first: at === 0 ? 1 : first,
    last: (scenes[at + 1]?.[1] ?? frameCount + 1) - 1,
  }));
}

/** The scene that the playhead is in, or the one `step` scenes from it. */
export function currentScene(timeline: Timeline, step = 0): SceneSpan {
  const scenes = scenesOf(timeline);
  const at = scenes.findLastIndex(({ first }) => first <= timeline.frame);
  return scenes[Math.max(at, 0) + step];
}

export function labelsIn({ labels }: Timeline, { first, last }: SceneSpan): [name: string, frame: number][] {
  return labels.filter(([, frame]) => frame >= first && frame <= last);
}

export function describeScene(timeline: Timeline, scene: SceneSpan): Scene {
  const labels = labelsIn(timeline, scene).map(([name, frame]) => {
    const label = new FrameLabel(name, frame + 1 - scene.first);
    label.$onListened = () => timeline.watchLabel(label, frame);
    return label;
  });
  return new Scene(scene.name, labels, scene.last + 1 - scene.first);
}
