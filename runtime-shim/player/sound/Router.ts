import type { SoundTransform } from "../../flash/media/SoundTransform.js";

/** A SoundTransform as Web Audio nodes: each side of the input reaches each side of the output through a gain. */
export class Router {
  readonly input: GainNode;
  private readonly output: ChannelMergerNode;
  /** Left to left, left to right, right to left, right to right. */
  private readonly gains: GainNode[];

  constructor(destination: AudioNode, transform: SoundTransform) {
    const { context } = destination;
    // A fixed channel count spreads mono over both sides.
    this.input = new GainNode(context, { channelCount: 2, channelCountMode: "explicit" });
    this.output = new ChannelMergerNode(context, { numberOfInputs: 2 });
    const splitter = this.input.connect(new ChannelSplitterNode(context, { numberOfOutputs: 2 }));
    this.gains = [0, 1, 2, 3].map((route) => {
      const gain = new GainNode(context);
      splitter.connect(gain, route >> 1).connect(this.output, 0, route & 1);
      return gain;
    });
    this.apply(transform);
    this.output.connect(destination);
  }

  apply(transform: SoundTransform): void {
    gainsOf(transform).forEach((gain, route) => (this.gains[route].gain.value = gain));
  }

  disconnect(): void {
    this.output.disconnect();
  }
}

export function gainsOf({ volume, leftToLeft, leftToRight, rightToLeft, rightToRight }: SoundTransform): number[] {
  return [leftToLeft, leftToRight, rightToLeft, rightToRight].map((share) => share * volume);
}
