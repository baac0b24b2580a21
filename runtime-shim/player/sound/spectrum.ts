/** The magnitudes of the lower half of the samples' frequencies, on Flash's logarithmic scale. */
export function spectrumOf(samples: Float32Array): Float32Array {
  const size = samples.length;
  const cosines = samples.map((_, index) => Math.cos((2 * Math.PI * index) / size));
  return new Float32Array(size / 2).map((_, frequency) => {
    let real = 0;
    let imaginary = 0;
    for (let index = 0; index < size; index++) {
      real += samples[index] * cosines[(frequency * index) % size];
      imaginary += samples[index] * cosines[(frequency * index + size / 4) % size];
    }
    return Math.max(Math.log(Math.hypot(real, imaginary)) / 4, 0);
  });
}
