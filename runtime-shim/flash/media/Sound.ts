import { declareClass } from "../../as3/classes/declareClass.js";
import { throwError } from "../../as3/errors/flashError.js";
import { notProvided } from "../../as3/errors/notProvided.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { currentPlayer } from "../../player/current.js";
import { required } from "../../player/arguments.js";
import { Transfer } from "../../player/net/Transfer.js";
import { ClipVoice } from "../../player/sound/ClipVoice.js";
import { GeneratedVoice } from "../../player/sound/GeneratedVoice.js";
import { readId3 } from "../../player/sound/id3.js";
import { linkedSound } from "../../player/sound/linkedSounds.js";
import { Mixer } from "../../player/sound/Mixer.js";
import { MIX_RATE, readPcm, SoundData } from "../../player/sound/SoundData.js";
import { Event } from "../events/Event.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { SampleDataEvent } from "../events/SampleDataEvent.js";
import type { URLRequest } from "../net/URLRequest.js";
import { byteArrayOf, type ByteArray } from "../utils/ByteArray.js";
import { ID3Info } from "./ID3Info.js";
import { SoundChannel } from "./SoundChannel.js";
import type { SoundLoaderContext } from "./SoundLoaderContext.js";
import type { SoundTransform } from "./SoundTransform.js";

const ID3_FRAMES = {
  album: "TALB",
  artist: "TPE1",
  comment: "COMM",
  genre: "TCON",
  songName: "TIT2",
  track: "TRCK",
  year: "TYER",
};

/**
 * @partial play: a sound that is loading starts once all of it has arrived
 * @partial extract: an MP3 needs a browser, and one given as bytes must have had time to decode
 */
export class Sound extends EventDispatcher {
  private $data: SoundData;
  private $transfer: Transfer = null;
  private $isLoading = false;
  private $bytesLoaded: number;
  private $bytesTotal: number;
  private $id3: ID3Info = null;
  /** What was played before the audio arrived. */
  private readonly $waiting: ClipVoice[] = [];
  private $extractPosition = 0;

  constructor(stream: URLRequest = null, context: SoundLoaderContext = null) {
    super();
    this.$setData(linkedSound(new.target));
    this.$construct(stream, context);
  }

  $construct(stream: URLRequest = null, context: SoundLoaderContext = null): void {
    if (stream) this.load(stream, context);
  }

  get bytesLoaded(): uint {
    return this.$bytesLoaded;
  }

  get bytesTotal(): int {
    return this.$bytesTotal;
  }

  get isBuffering(): boolean {
    return this.$isLoading;
  }

  get isURLInaccessible(): boolean {
    return false;
  }

  get length(): number {
    return this.$data?.duration ?? 0;
  }

  get url(): string {
    return this.$transfer?.url ?? null;
  }

  get id3(): ID3Info {
    if (!this.$id3) {
      const frames = this.$id3Frames();
      this.$id3 = Object.assign(new ID3Info(), frames);
      for (const [field, frame] of Object.entries(ID3_FRAMES)) this.$id3[field] = frames[frame] ?? null;
    }
    return this.$id3;
  }

  load(stream: URLRequest, _context: SoundLoaderContext = null): void {
    if (this.$transfer || this.$data) throwError(2037);
    this.$transfer = new Transfer(this, stream, {
      withoutStatus: true,
      progressed: (loaded, total) => {
        this.$bytesLoaded = loaded;
        this.$bytesTotal = total;
      },
      finished: (bytes) => {
        const data = SoundData.fromMp3(bytes);
        currentPlayer().after(data.decode(), () => this.$isLoading && this.$finishLoading(data));
      },
      failed: () => this.$abandonLoading(),
    });
    this.$isLoading = true;
  }

  /** Each call adds to the MP3 that the sound has, so a file can be given in pieces. */
  loadCompressedDataFromByteArray(bytes: ByteArray, bytesLength: uint): void {
    if (bytesLength > required(bytes, "bytes").bytesAvailable) throwError(2084);
    const file = byteArrayOf(this.$data?.encoded?.slice() ?? new Uint8Array(0));
    if (bytesLength > 0) bytes.readBytes(file, file.length, bytesLength);
    this.$setData(SoundData.fromMp3(file.$bytes));
    void this.$data.decode();
  }

  loadPCMFromByteArray(
    bytes: ByteArray,
    samples: uint,
    format: string = "float",
    stereo: boolean = true,
    sampleRate: number = 44100,
  ): void {
    const sides = stereo ? 2 : 1;
    const sampleSize = format === "float" ? 4 : format === "short" ? 2 : throwError(2005, 2, "String");
    if (samples * sides * sampleSize > required(bytes, "bytes").bytesAvailable) throwError(2084);
    if (!(sampleRate > 0)) throwError(2004);
    this.$setData(readPcm(bytes, samples, sides, format, sampleRate));
  }

  close(): void {
    if (!this.$isLoading) throwError(2029);
    this.$transfer.cancel();
    this.$abandonLoading();
  }

  /** Returns null when all 32 channels are in use, or `startTime` is past the end. */
  play(startTime: number = 0, loops: int = 0, sndTransform: SoundTransform = null): SoundChannel {
    const isGenerated = !this.$data && !this.$isLoading;
    if (isGenerated && !this.$hasListener(SampleDataEvent.SAMPLE_DATA)) throwError(2068);
    const mixer = currentPlayer().service(Mixer);
    if (!mixer.hasRoom || (this.$data && startTime > this.$data.duration)) return null;

    const channel = new SoundChannel();
    if (sndTransform) channel.soundTransform = sndTransform;
    if (isGenerated) {
      const voice = new GeneratedVoice(mixer, channel.$transform, this);
      channel.$attach(voice);
      voice.start();
    } else {
      const voice = new ClipVoice(mixer, channel.$transform, startTime > 0 ? startTime : 0, loops);
      channel.$attach(voice);
      if (this.$data) voice.start(this.$data);
      else this.$waiting.push(voice);
    }
    return channel;
  }

  /** Writes stereo floats at 44.1 kHz, and returns how many pairs. */
  extract(target: ByteArray, length: number, startPosition: number = -1): number {
    const data = this.$data;
    if (!data) return 0;
    if (!data.channels) throw notProvided("Sound.extract on an MP3 that a browser has not decoded");
    const start = startPosition >= 0 ? Math.floor(startPosition) : this.$extractPosition;
    const end = Math.max(start, Math.min(start + Math.floor(length), Math.round((data.duration * MIX_RATE) / 1000)));
    for (let index = start; index < end; index++) {
      target.writeFloat(data.sampleAt(0, index));
      target.writeFloat(data.sampleAt(1, index));
    }
    this.$extractPosition = end;
    return end - start;
  }

  private $setData(data: SoundData): void {
    this.$data = data;
    this.$bytesLoaded = this.$bytesTotal = data?.byteLength ?? 0;
    this.$id3 = null;
  }

  private $id3Frames(): Record<string, string> {
    return this.$data?.encoded ? readId3(this.$data.encoded) : {};
  }

  private $finishLoading(data: SoundData): void {
    this.$isLoading = false;
    this.$setData(data);
    for (const voice of this.$waiting.splice(0)) voice.start(data);
    if (Object.keys(this.$id3Frames()).length > 0) this.$dispatch(new Event(Event.ID3));
    this.$dispatch(new Event(Event.COMPLETE));
  }

  private $abandonLoading(): void {
    this.$isLoading = false;
    for (const voice of this.$waiting.splice(0)) voice.stop();
  }

  static {
    declareClass(this, "flash.media::Sound");
  }
}
