// Makes and measures tones.

export const tone = (frequency, rate, count, amplitude = 0.5) =>
  Array.from({ length: count }, (_, index) => amplitude * Math.sin((2 * Math.PI * frequency * index) / rate));

export function bigEndian(shorts) {
  const view = new DataView(new ArrayBuffer(2 * shorts.length));
  for (const [index, value] of shorts.entries()) view.setInt16(2 * index, Math.round(value));
  return new Uint8Array(view.buffer);
}

/**
 * Fits a sine of one frequency to a whole number of its periods. `restDecibels` is the level of all else against it:
 * images, a wrong pitch and gaps all show there.
 */
export function measure(samples, frequency, rate) {
  const angle = (index) => (2 * Math.PI * frequency * index) / rate;
  const part = (wave) =>
    (2 * samples.reduce((sum, sample, index) => sum + sample * wave(angle(index)), 0)) / samples.length;
  const [sine, cosine] = [part(Math.sin), part(Math.cos)];
  const rest = samples.reduce(
    (sum, sample, index) => sum + (sample - sine * Math.sin(angle(index)) - cosine * Math.cos(angle(index))) ** 2,
    0,
  );
  const amplitude = Math.hypot(sine, cosine);
  return { amplitude, restDecibels: 10 * Math.log10(rest / samples.length / (amplitude ** 2 / 2)) };
}

/** Finds a 1 kHz tone in a capture, and measures its length and all but its two ends. */
export function measureBurst(samples, rate) {
  const isLoud = (sample) => Math.abs(sample) > 0.1;
  const [start, end] = [samples.findIndex(isLoud), samples.findLastIndex(isLoud)];
  const [margin, period] = [rate / 100, rate / 100];
  const length = Math.floor((end - start - 2 * margin) / period) * period;
  return {
    seconds: (end - start) / rate,
    ...measure(samples.slice(start + margin, start + margin + length), 1000, rate),
  };
}

/** A worklet that posts each block of its left input. */
export const TAP = `registerProcessor('tap', class extends AudioWorkletProcessor {
  process([[left]]) { if (left) this.port.postMessage(Array.from(left)); return true; }
});`;
