// Materials that the engine lacks, each as the nearest one that it has.
import type { Material } from '../../../model/materials.ts';
import type { Words } from '../script/words.ts';

interface StandIn {
  /** The leading arguments of the OpenSees command. They are read as magnitudes. */
  reads: string;
  /** What the stand-in keeps and loses. */
  keeps: string;
  make(values: number[], rest: Words): Material;
}

/** A parabola of slope `modulus` to the peak, then a line to (`lastStrain`, `lastStress`). */
function concrete(
  strength: number,
  modulus: number,
  lastStress: number,
  lastStrain: number,
  tension: number[] = [],
) {
  const epsc0 = -Math.min((2 * strength) / modulus, 0.9 * lastStrain);
  const envelope = { fpc: -strength, epsc0, fpcu: -lastStress, epsU: -lastStrain };
  const [ft, Ets] = tension.map(Math.abs);
  return (
    ft ? { type: 'Concrete02', ...envelope, lambda: 0.1, ft, Ets } : { type: 'Concrete01', ...envelope }
  ) as Material;
}

function popovics([fc, ec, ecu, Ec]: number[], rest: Words): Material {
  const [n, x] = [Ec / (Ec - fc / ec), ecu / ec];
  const [ft, et] = rest.numbers();
  const last = n > 1 ? (fc * x * n) / (n - 1 + x ** n) : fc;
  return { ...concrete(fc, Ec, last, ecu, et ? [ft, ft / et] : []), minStrain: -ecu };
}

/** Tsai's curve turns into a line at `x` peak strains. An early line is followed to zero stress. */
function tsai(fc: number, ec: number, Ec: number, r: number, x: number, ft: number, et: number): Material {
  const n = (Ec * ec) / fc;
  const stress = (at: number) => (fc * n * at) / (1 + (n - r / (r - 1)) * at + at ** r / (r - 1));
  const spalling = x + (stress(x) * 1e-6) / (stress(x) - stress(x + 1e-6));
  const [lastStress, last] = x < 4 && spalling > x ? [0, spalling] : [stress(x), x];
  return concrete(fc, Ec, lastStress, last * ec, [ft, ft / (2 * et)]);
}

const steel01 = (Fy: number, E0: number, slope: number): Material => ({
  type: 'Steel01',
  Fy,
  E0,
  b: slope / E0,
});
const steel02 = (Fy: number, E0: number, b: number, R0 = 18): Material => ({
  type: 'Steel02',
  Fy,
  E0,
  b,
  R0,
});
const secantSteel = (fy: number, fu: number, Es: number, eult: number) =>
  steel02(fy, Es, Math.max(0, fu - fy) / (eult * Es - fy));

const SECANT = 'It hardens in a straight line to the ultimate point, with no plateau, buckling or fatigue.';
const PARABOLA = 'It keeps the strength and the modulus, and falls in a straight line';
const BILINEAR = 'It keeps the yield point and the first slope of hardening, with its own cyclic rules.';

export const STAND_INS: Record<string, StandIn> = {
  Concrete04: { reads: 'fc ec ecu Ec', keeps: `${PARABOLA} to the crushing point.`, make: popovics },
  Concrete07: {
    reads: 'fc ec Ec ft et xp xn r',
    keeps: `${PARABOLA}.`,
    make: ([fc, ec, Ec, ft, et, , xn, r]) => tsai(fc, ec, Ec, r, xn, ft, et),
  },
  ConcreteCM: {
    reads: 'fpcc epcc Ec rc xcrn ft et',
    keeps: `${PARABOLA}.`,
    make: ([fc, ec, Ec, r, xn, ft, et]) => tsai(fc, ec, Ec, r, xn, ft, et),
  },
  Concrete03: {
    reads: 'fpc epsc0 fpcu epscu lambda ft epst0 ft0 beta epstu',
    keeps: 'Its tension falls in a straight line.',
    make: ([fc, ec, fu, eu, , ft, , , , etu]) => concrete(fc, (2 * fc) / ec, fu, eu, [ft, ft / etu]),
  },
  Concrete02IS: {
    reads: 'E0 fpc epsc0 fpcu epscu',
    keeps: `${PARABOLA} to the crushing point.`,
    make: ([E0, fc, , fu, eu], rest) => concrete(fc, E0, fu, eu, rest.numbers().slice(1)),
  },
  Concrete01WithSITC: {
    reads: 'fpc epsc0 fpcu epsU',
    keeps: 'Its cracks close fully.',
    make: ([fc, ec, fu, eu]) => concrete(fc, (2 * fc) / ec, fu, eu),
  },
  ReinforcingSteel: {
    reads: 'fy fu Es Esh esh eult',
    keeps: SECANT,
    make: ([fy, fu, Es, , , eult]) => secantSteel(fy, fu, Es, eult),
  },
  Dodd_Restrepo: {
    reads: 'Fy Fsu ESH ESU Youngs',
    keeps: SECANT,
    make: ([fy, fu, , eult, Es]) => secantSteel(fy, fu, Es, eult),
  },
  SteelMPF: {
    reads: 'fyp fyn E0 bp bn R0',
    keeps: 'It takes the values for tension on both sides.',
    make: ([fy, , E0, b, , R0]) => steel02(fy, E0, b, R0),
  },
  Steel4: {
    reads: 'fy E0',
    keeps: 'It keeps only the kinematic hardening.',
    make: ([fy, E0], rest) => steel02(fy, E0, rest.after('-kin')?.number('hardening ratio') ?? 0, 20),
  },
  Steel03: { reads: 'Fy E0 b', keeps: BILINEAR, make: ([Fy, E0, b]) => steel02(Fy, E0, b) },
  Hysteretic: {
    reads: 's1p e1p s2p e2p',
    keeps: BILINEAR,
    make: ([s1, e1, s2, e2]) => steel01(s1, s1 / e1, Math.max(0, (s2 - s1) / (e2 - e1))),
  },
  Hardening: {
    reads: 'E sigmaY H_iso H_kin',
    keeps: BILINEAR,
    make: ([E, fy, isotropic, kinematic]) =>
      steel01(fy, E, (E * (isotropic + kinematic)) / (E + isotropic + kinematic)),
  },
  ElasticPP: {
    reads: 'E epsyP',
    keeps: 'It yields at the same stress on both sides.',
    make: ([E, strain]) => steel01(E * strain, E, 0),
  },
};
