import type { FullParameters } from '../../model/materials.ts';
import type { FiberArrays, Kernel } from './kernel.ts';

const STRAIN = 0;
const NONLOCAL_STRAIN = 1;
const PLASTIC_STRAIN = 2;
// Each side has a hardening variable k, and after it a damage driver q.
const COMPRESSION = 3;
const TENSION = 5;
const CRACK = 7;

/** E/(E + H₃): the share of a strain step that goes into closing a crack. */
const CLOSING = 1 / 1.05;

type Parameters = FullParameters<'NLConcrete'> & { ft?: number; eft?: number };

function constantsOf({ Ec: E, fc, ec0, Ed, m, ft = 0, eft = 1 }: Parameters): Float64Array {
  const k0 = ec0 - fc / E; // plastic strain at the peak
  const H1 = fc / (2 * k0); // hardening up to the peak
  const H2 = 0.15 * E; // and after it
  // Damage is reach·x/(f + H₂x), which is 1 at x = e − f/E.
  const reachOf = (f: number, e: number) => (E * (H2 * e + f)) / (E * e - f);
  const [compressionReach, tensionReach] = [reachOf(fc, ec0 - fc / Ed - k0), reachOf(ft, eft)];
  return Float64Array.of(E, fc, ft, m, k0, H1, H2, compressionReach, tensionReach);
}

function update(constants: Float64Array, size: number, fibers: FiberArrays, from: number, to: number): void {
  const { strain, nonlocalStrain, old, next, stress, tangent, nonlocalTangent } = fibers;
  const E = constants[0];
  const fc = constants[1];
  const ft = constants[2];
  const m = constants[3];
  const k0 = constants[4];
  const H1 = constants[5];
  const H2 = constants[6];
  const compressionReach = constants[7];
  const tensionReach = constants[8];
  const hasTension = ft > 0;
  const earlyFlow = 1 / (E + H1); // dλ/d|s| on each branch
  const lateFlow = 1 / (E + H2);

  for (let i = from, at = from * size; i < to; i++, at += size) {
    const eps = strain[i];
    const mean = nonlocalStrain[i];
    const step = eps - old[at + STRAIN];
    let plasticStrain = old[at + PLASTIC_STRAIN];
    let s = E * (eps - plasticStrain); // effective stress
    let slope = E; // ds/dε
    let k = old[at + COMPRESSION];
    let q = old[at + COMPRESSION + 1];
    let side = at + COMPRESSION;
    let sign = -1;
    let f = fc;
    let onset = k0;
    let reach = compressionReach;
    next[at + STRAIN] = eps;
    next[at + NONLOCAL_STRAIN] = mean;

    if (s > 0) {
      next[side] = k;
      next[side + 1] = q;
      if (!hasTension) {
        next[at + PLASTIC_STRAIN] = plasticStrain;
        stress[i] = tangent[i] = nonlocalTangent[i] = 0;
        continue;
      }
      side = at + TENSION;
      k = old[side];
      q = old[side + 1];
      sign = 1;
      f = ft;
      onset = 0;
      reach = tensionReach;
    } else if (hasTension) {
      const crack = old[at + CRACK];
      const closure = Math.min(0, Math.max(-crack, CLOSING * Math.max(step, s / E)));
      if (closure < 0 && closure > -crack) slope = E * (1 - CLOSING);
      plasticStrain += closure;
      s -= E * closure;
      next[at + CRACK] = crack + closure;
      next[at + TENSION] = old[at + TENSION];
      next[at + TENSION + 1] = old[at + TENSION + 1];
    }

    // Return to the branch on which the return ends, or large steps would overshoot.
    let flow = earlyFlow;
    let lambda = (sign * s - f / 2 - H1 * k) * earlyFlow;
    if (k >= onset || k + lambda > onset) {
      flow = lateFlow;
      lambda = (sign * s - f - H2 * (k - onset)) * lateFlow;
    }

    let qPerStrain = 0;
    let qPerMean = 0;
    if (lambda > 0) {
      const meanStep = mean - old[at + NONLOCAL_STRAIN];
      const elasticStep = step - sign * lambda;
      const growth = m * Math.abs(meanStep) + (1 - m) * Math.abs(step) - Math.abs(elasticStep);
      if (growth > 0) {
        q += growth;
        qPerStrain = (step < 0 ? m - 1 : 1 - m) - (elasticStep < 0 ? -1 : 1) * (1 - slope * flow);
        qPerMean = (meanStep < 0 ? -1 : 1) * m;
      }
      k += lambda;
      plasticStrain += sign * lambda;
      s -= E * sign * lambda;
      slope *= 1 - E * flow;
    }
    next[at + PLASTIC_STRAIN] = plasticStrain;
    next[side] = k;
    next[side + 1] = q;
    if (sign > 0) next[at + CRACK] = old[at + CRACK] + Math.max(0, lambda);

    let intact = 1; // 1 − D
    let stressPerQ = 0;
    if (q > onset) {
      const inverse = 1 / (f + H2 * (q - onset));
      intact = 1 - reach * inverse * (q - onset);
      if (intact > 0) stressPerQ = -s * reach * f * inverse * inverse;
      else intact = 0;
    }
    stress[i] = intact * s;
    tangent[i] = intact * slope + stressPerQ * qPerStrain;
    nonlocalTangent[i] = stressPerQ * qPerMean;
  }
}

/** NLConcrete, or NLConcretewTension given `ft`: plasticity in effective stress, times a nonlocal damage. */
export function plasticDamage(parameters: Parameters): Kernel {
  const constants = constantsOf(parameters);
  const size = parameters.ft ? 8 : 5;
  return {
    virgin: Array.from({ length: size }, () => 0),
    update: (fibers, from, to) => update(constants, size, fibers, from, to),
    damage(history) {
      const [, fc, , , k0, , H2, compressionReach] = constants;
      const x = Math.max(0, history[COMPRESSION + 1] - k0);
      return Math.min(1, (compressionReach * x) / (fc + H2 * x));
    },
  };
}
