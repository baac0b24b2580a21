/**
 * Half as many magnitudes as samples, on Flash's logarithmic scale. Each step of `stretch` halves the range of
 * frequencies: the first by padding with silence, the second by the caller's stride, and the rest by repeating values.
 */
export function spectrumOf(samples: Float32Array, stretch: number): Float32Array {
  const size = samples.length * (stretch > 0 ? 2 : 1);
  const cosines = new Float32Array(size).map((_, index) => Math.cos((2 * Math.PI * index) / size));
  return new Float32Array(samples.length / 2).map((_, place) => {
    const frequency = place >> Math.max(stretch - 2, 0);
    let real = 0;
    let imaginary = 0;
    for (let index = 0; index < samples.length; index++) {
      real += samples[index] * cosines[(frequency * index) % size];
      imaginary += samples[index] * cosines[(frequency * index + size / 4) % size];
    }
    return Math.max(Math.log(Math.hypot(real, imaginary)) / 4, 0);
  });
}
