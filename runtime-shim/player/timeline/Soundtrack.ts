import { SoundTransform } from "../../flash/media/SoundTransform.js";
import type { ArtLibrary } from "../art/ArtLibrary.js";
import type { ClipCharacter, SoundCue } from "../art/model.js";
import { currentPlayer } from "../current.js";
import { ClipVoice } from "../sound/ClipVoice.js";
import { Mixer } from "../sound/Mixer.js";
import { MIX_RATE, type SoundData } from "../sound/SoundData.js";

/** Milliseconds between two settings of an envelope's volume. */
const ENVELOPE_STEP = 20;

/** The voices that cues have started, by the sound's id, for later cues to find. */
const cued = new WeakMap<ArtLibrary, ClipVoice[][]>();

const milliseconds = (samples: number): number => (samples * 1000) / MIX_RATE;

function startVoice(data: SoundData, offset: number, loops: number): ClipVoice {
  const mixer = currentPlayer().service(Mixer);
  if (!mixer.hasRoom) return null;
  const voice = new ClipVoice(mixer, new SoundTransform(), offset, loops);
  voice.start(data);
  return voice;
}

export function playCue(library: ArtLibrary, cue: SoundCue): void {
  const data = cue && library.sound(cue.id);
  if (!data) return;
  const { sync, inPoint = 0, outPoint, loops = 1, envelope } = cue;
  const voices = cued.get(library) ?? [];
  const playing = voices[cue.id]?.filter((voice) => voice.isPlaying) ?? [];
  if (sync === "stop") for (const voice of playing.splice(0)) voice.stop();
  const isWanted = sync === undefined || (sync === "start" && playing.length === 0);
  const part = outPoint === undefined ? data : data.endingAt(milliseconds(outPoint));
  const voice = isWanted ? startVoice(part, milliseconds(inPoint), loops) : null;
  voices[cue.id] = voice ? [...playing, voice] : playing;
  cued.set(library, voices);
  if (voice && envelope?.length) followEnvelope(voice, envelope);
}

export function stopCues(library: ArtLibrary): void {
  for (const voice of cued.get(library)?.flat() ?? []) voice.stop();
}

function followEnvelope(voice: ClipVoice, envelope: SoundCue["envelope"]): void {
  const now = (voice.position * MIX_RATE) / 1000;
  const next = envelope.find(([sample]) => sample > now);
  const last = envelope.findLast(([sample]) => sample <= now) ?? next;
  const share = next && next !== last ? (now - last[0]) / (next[0] - last[0]) : 0;
  const [leftToLeft, rightToRight] = [1, 2].map((side) => last[side] + ((next ?? last)[side] - last[side]) * share);
  voice.setTransform(Object.assign(new SoundTransform(), { leftToLeft, rightToRight }));
  if (next && voice.isPlaying) currentPlayer().schedule(() => followEnvelope(voice, envelope), ENVELOPE_STEP);
}

/** The sounds of one timeline: those that its frames start, and the stream that runs with them. */
export class Soundtrack {
  private readonly library: ArtLibrary;
  private readonly clip: ClipCharacter;
  private stream: ClipCharacter["streams"][number] = null;
  private voice: ClipVoice = null;

  constructor(library: ArtLibrary, clip: ClipCharacter) {
    this.library = library;
    this.clip = clip;
  }

  enter(frame: number, isPlaying: boolean, isJump: boolean): void {
    const { library, clip } = this;
    for (const cue of clip.frames[frame]?.sounds ?? []) playCue(library, cue);
    const stream = clip.streams?.find(({ firstFrame, lastFrame }) => firstFrame <= frame && frame <= lastFrame);
    if (isJump || stream !== this.stream) this.pause();
    if (!stream || !isPlaying || this.stream) return;
    const data = library.sound(stream.id);
    const share = (frame - stream.firstFrame) / (stream.lastFrame + 1 - stream.firstFrame);
    this.stream = stream;
    this.voice = data && startVoice(data, data.duration * share, 1);
  }

  pause(): void {
    this.voice?.stop();
    this.stream = this.voice = null;
  }
}
