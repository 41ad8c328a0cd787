// Steel02 spends most of its time on powers. These take a table entry and a short series in place of Math.log and
// Math.exp, which is several times as fast, and right to 1e-12.

/** Logarithms are kept for 2^(−OCTAVES) to 2^OCTAVES, by the exponent and first 7 bits of a 32-bit float. */
const OCTAVES = 12;
const FIRST_BITS = (127 - OCTAVES) << 7;
const LOG_ENTRIES = (2 * OCTAVES) << 7;
const float = new Float32Array(1);
const bits = new Int32Array(float.buffer);
const logs = new Float64Array(2 * LOG_ENTRIES);
for (let n = 0; n < LOG_ENTRIES; n++) {
  bits[0] = ((FIRST_BITS + n) << 16) + 0x8000;
  logs[2 * n] = Math.log(float[0]);
  logs[2 * n + 1] = 1 / float[0];
}

export function log(x: number): number {
  float[0] = x;
  const n = (bits[0] >> 16) - FIRST_BITS;
  if (n < 0 || n >= LOG_ENTRIES) return Math.log(x);
  const r = x * logs[2 * n + 1] - 1;
  const square = r * r;
  return logs[2 * n] + r + square * (r * (1 / 3) - 0.5 + square * (r * 0.2 - 0.25));
}

/** Entries for each unit of the argument, and the argument past which e^−t is 0 to round-off. */
const DENSITY = 64;
const END = 36;
const decays = new Float64Array(END * DENSITY + 1).map((_, n) => Math.exp(-n / DENSITY));

/** e^−t, for t ≥ 0. */
export function decay(t: number): number {
  if (!(t < END)) return 0;
  const n = (t * DENSITY + 0.5) | 0;
  const r = n * (1 / DENSITY) - t;
  const square = r * r;
  return decays[n] * (1 + r + square * (0.5 + r * (1 / 6) + square * (1 / 24 + r * (1 / 120))));
}
