import type { FullParameters } from '../../model/materials.ts';
import type { Kernel } from './kernel.ts';

const STRAIN = 0;
const STRESS = 1;
const DIRECTION = 2; // 0 while virgin
const REVERSAL_STRAIN = 3;
const REVERSAL_STRESS = 4;
const SPAN = 5; // ε₀ − ε_r, from the reversal to where the two asymptotes meet
const SHARPNESS = 6; // R
const MIN_STRAIN = 7;
const MAX_STRAIN = 8;
const SIZE = 9;

/** Menegotto-Pinto steel. */
export function steel02({
  Fy,
  E0,
  b,
  R0,
  cR1,
  cR2,
  a1,
  a2,
  a3,
  a4,
  sigInit,
}: FullParameters<'Steel02'>): Kernel {
  const yieldStrain = Fy / E0;
  const initialStrain = sigInit / E0;

  /** Starts a new branch, in the direction that `next` already holds. */
  function reverse(old: Float64Array, next: Float64Array, at: number): void {
    const d = next[at + DIRECTION];
    // The first curve starts at the origin, whatever the initial stress.
    const strain = old[at + DIRECTION] === 0 ? 0 : old[at + STRAIN];
    const stress = old[at + DIRECTION] === 0 ? 0 : old[at + STRESS];
    const least = d > 0 ? Math.min(strain, old[at + MIN_STRAIN]) : old[at + MIN_STRAIN];
    const most = d < 0 ? Math.max(strain, old[at + MAX_STRAIN]) : old[at + MAX_STRAIN];
    const growth = old[at + DIRECTION] === 0 ? 0 : d > 0 ? a3 : a1;
    const h = growth === 0 ? 1 : 1 + growth * ((most - least) / (2 * (d > 0 ? a4 : a2) * yieldStrain)) ** 0.8;
    const corner = (d * h * Fy * (1 - b) - stress + E0 * strain) / (E0 * (1 - b));
    const xi = Math.abs((d > 0 ? most : least) - corner) / yieldStrain;
    next[at + REVERSAL_STRAIN] = strain;
    next[at + REVERSAL_STRESS] = stress;
    next[at + SPAN] = corner - strain;
    next[at + SHARPNESS] = R0 * (1 - (cR1 * xi) / (cR2 + xi));
    next[at + MIN_STRAIN] = least;
    next[at + MAX_STRAIN] = most;
  }

  return {
    virgin: [initialStrain, sigInit, 0, initialStrain, sigInit, yieldStrain, R0, -yieldStrain, yieldStrain],

    update({ strain, old, next, stress, tangent }, from, to) {
      for (let i = from, at = from * SIZE; i < to; i++, at += SIZE) {
        const eps = strain[i] + initialStrain;
        const step = eps - old[at + STRAIN];
        const direction = old[at + DIRECTION];
        if (direction === 0 ? Math.abs(step) >= 2e-15 : step * direction < 0) {
          next[at + DIRECTION] = step > 0 ? 1 : -1;
          reverse(old, next, at);
        } else {
          for (let n = at + DIRECTION; n < at + SIZE; n++) next[n] = old[n];
        }

        // σ₀ − σ_r = E0·span, so σ = σ_r + E0·(ε − ε_r)·(b + (1 − b)·bend), with bend = (1 + |x|^R)^(−1/R).
        const travel = eps - next[at + REVERSAL_STRAIN];
        const R = next[at + SHARPNESS];
        const x = travel === 0 ? 0 : Math.abs(travel / next[at + SPAN]);
        // Past the knee, |x|^−R takes the place of |x|^R, which could overflow.
        const power = Math.exp(-R * Math.abs(Math.log(x)));
        // Far from the knee a series is exact to round-off, and spares two slow calls.
        const root =
          power < 1e-5
            ? 1 - (power / R) * (1 - (power * (1 + 1 / R)) / 2)
            : Math.exp(-Math.log(1 + power) / R);
        const bend = x > 1 ? root / x : root;

        stress[i] = next[at + REVERSAL_STRESS] + E0 * travel * (b + (1 - b) * bend);
        tangent[i] = E0 * (b + ((1 - b) * bend * (x > 1 ? power : 1)) / (1 + power));
        next[at + STRAIN] = eps;
        next[at + STRESS] = stress[i];
      }
    },
  };
}
