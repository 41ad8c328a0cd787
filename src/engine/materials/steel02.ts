import type { FullParameters } from '../../model/materials.ts';
import type { FiberArrays, Kernel } from './kernel.ts';
import { yieldGrowth } from './steel01.ts';
import { decay, log } from './tabulated.ts';

const STRAIN = 0;
const STRESS = 1;
// The rest describes the present curve.
const CURVE_NUMBER = 2; // 0 while virgin; signed by the direction d
const REVERSAL_STRAIN = 3;
const REVERSAL_STRESS = 4;
const INVERSE_SPAN = 5; // 1/(ε₀ − ε_r), from the reversal to where the two asymptotes meet
const SHARPNESS = 6; // R
const MIN_STRAIN = 7;
const MAX_STRAIN = 8;
const SIZE = 9;

/** A virgin fiber that moves less than this has no direction yet. */
const MIN_FIRST_STEP = 2e-15;

type Parameters = FullParameters<'Steel02'>;

/** Starts the curve that leaves the converged point in the direction d. */
function reverse(parameters: Parameters, { old, next }: FiberArrays, at: number, d: number): void {
  const { Fy, E0, b, R0, cR1, cR2 } = parameters;
  const isVirgin = old[at + CURVE_NUMBER] === 0;
  // The first curve starts at the origin, whatever the initial stress.
  const strain = isVirgin ? 0 : old[at + STRAIN];
  const stress = isVirgin ? 0 : old[at + STRESS];
  const least = d > 0 ? Math.min(strain, old[at + MIN_STRAIN]) : old[at + MIN_STRAIN];
  const most = d < 0 ? Math.max(strain, old[at + MAX_STRAIN]) : old[at + MAX_STRAIN];
  const h = isVirgin ? 1 : yieldGrowth(parameters, d, most - least);
  const corner = (d * h * Fy * (1 - b) - stress + E0 * strain) / (E0 * (1 - b)); // ε₀
  const xi = (Math.abs((d > 0 ? most : least) - corner) * E0) / Fy;
  next[at + CURVE_NUMBER] = d * (Math.abs(old[at + CURVE_NUMBER]) + 1);
  next[at + REVERSAL_STRAIN] = strain;
  next[at + REVERSAL_STRESS] = stress;
  next[at + INVERSE_SPAN] = 1 / (corner - strain);
  next[at + SHARPNESS] = R0 * (1 - (cR1 * xi) / (cR2 + xi));
  next[at + MIN_STRAIN] = least;
  next[at + MAX_STRAIN] = most;
}

/**
 * σ = σ_r + E0·(ε − ε_r)·(b + (1 − b)·bend), with bend = (1 + |x|^R)^(−1/R). Each power waits on the one before, so
 * they are taken in separate loops, where the processor can work on several fibers at once.
 */
function update(parameters: Parameters, fibers: FiberArrays, from: number, to: number): void {
  const { strain, old, next, stress, tangent } = fibers;
  const { E0, b } = parameters;
  const initialStrain = parameters.sigInit / E0;
  // The outputs hold these on the way.
  const logX = stress;
  const power = tangent;

  for (let i = from, at = from * SIZE; i < to; i++, at += SIZE) {
    const eps = strain[i] + initialStrain;
    const step = eps - old[at + STRAIN];
    const curve = old[at + CURVE_NUMBER];
    if (curve === 0 ? Math.abs(step) >= MIN_FIRST_STEP : step * curve < 0) {
      reverse(parameters, fibers, at, step > 0 ? 1 : -1);
    } else if (next[at + CURVE_NUMBER] !== curve) {
      for (let n = at + CURVE_NUMBER; n < at + SIZE; n++) next[n] = old[n];
    }
    next[at + STRAIN] = eps;
    const travel = eps - next[at + REVERSAL_STRAIN];
    logX[i] = travel === 0 ? -Infinity : log(Math.abs(travel * next[at + INVERSE_SPAN]));
  }
  // Past the knee, |x|^−R takes the place of |x|^R, which could overflow.
  for (let i = from, at = from * SIZE; i < to; i++, at += SIZE)
    power[i] = decay(next[at + SHARPNESS] * Math.abs(logX[i]));
  for (let i = from, at = from * SIZE; i < to; i++, at += SIZE) {
    const sum = 1 + power[i];
    const isPastKnee = logX[i] > 0;
    tangent[i] = (isPastKnee ? power[i] : 1) / sum;
    logX[i] = log(sum) / next[at + SHARPNESS] + (isPastKnee ? logX[i] : 0);
  }
  for (let i = from, at = from * SIZE; i < to; i++, at += SIZE) {
    const bend = (1 - b) * decay(logX[i]);
    const travel = next[at + STRAIN] - next[at + REVERSAL_STRAIN];
    stress[i] = next[at + STRESS] = next[at + REVERSAL_STRESS] + E0 * travel * (b + bend);
    tangent[i] = E0 * (b + bend * tangent[i]);
  }
}

/** Menegotto-Pinto steel. */
export function steel02(parameters: Parameters): Kernel {
  const { Fy, E0, R0, sigInit } = parameters;
  const [yieldStrain, initialStrain] = [Fy / E0, sigInit / E0];
  return {
    virgin: [
      initialStrain,
      sigInit,
      0,
      initialStrain,
      sigInit,
      1 / yieldStrain,
      R0,
      -yieldStrain,
      yieldStrain,
    ],
    update: (fibers, from, to) => update(parameters, fibers, from, to),
  };
}
