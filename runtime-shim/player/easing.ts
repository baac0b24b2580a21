/** Easing curves run from 0 at time 0 to 1 at time 1. Each family is defined by its "in" form. */
export type Curve = (time: number) => number;

export function mirrored(curve: Curve): Curve {
  return (time) => 1 - curve(1 - time);
}

/** The curve, and then its mirror image. */
export function inAndOut(curve: Curve): Curve {
  return (time) => (time < 0.5 ? curve(time * 2) / 2 : 1 - curve(2 - time * 2) / 2);
}

export function power(exponent: number): Curve {
  return (time) => time ** exponent;
}

export function sine(time: number): number {
  return 1 - Math.cos((time * Math.PI) / 2);
}

export function circular(time: number): number {
  return 1 - Math.sqrt(1 - time * time);
}

export function exponential(time: number): number {
  return time === 0 ? 0 : 2 ** (10 * (time - 1));
}

/** By default it pulls back by a tenth. */
export function back(overshoot = 1.70158): Curve {
  return (time) => time * time * (time + overshoot * (time - 1));
}

/** Where each hop of a falling ball peaks, in units of its first fall's time, and how near its end it then is. */
const HOPS = [
  { until: 1, peak: 0, level: 0 },
  { until: 2, peak: 1.5, level: 0.75 },
  { until: 2.5, peak: 2.25, level: 0.9375 },
  { until: Infinity, peak: 2.625, level: 0.984375 },
];

export function bounce(time: number): number {
  const fall = 2.75 * (1 - time);
  const { peak, level } = HOPS.find(({ until }) => !(fall >= until))!;
  return 1 - (fall - peak) ** 2 - level;
}

/** A swing that grows. `amplitude` is a multiple of the whole change, and `period` a part of the whole time. */
export function elastic(amplitude = 1, period = 0.3): Curve {
  const size = amplitude > 1 ? amplitude : 1;
  const phase = Math.asin(1 / size);
  return (time) => {
    if (time === 0 || time === 1) return time;
    return size * 2 ** (10 * (time - 1)) * Math.sin(phase + ((1 - time) * 2 * Math.PI) / period);
  };
}
