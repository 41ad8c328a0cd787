// Fracture-energy scaling (Coleman and Spacone, 2001): a local model whose materials are stretched to suit its mesh.
import { depthOf } from '../model/fibers.ts';
import { landmarksOf, type Material } from '../model/materials.ts';
import { layoutOf, withNonlocalLength } from '../model/mesh.ts';
import type { Model } from '../model/types.ts';
import { quadrature } from './quadrature.ts';

/** A mesh too coarse for the energy would need a material that snaps back. It gets this multiple of −E instead. */
const STEEPEST = 10;

/** The length in which a local model's softening gathers at the base. */
export function localizationLength(model: Model): number {
  const [{ length, integration, points }] = layoutOf(model);
  // Curvature is linear in a displacement-based element, so more than two points share one triangle of it.
  const isTriangle = model.mesh.formulation !== 'force' && points > 2;
  return length * (isTriangle ? 0.5 : quadrature(integration, points).weights[0]);
}

/** The length over which the materials hold as typed: R, or in a local model the depth of the section. */
export function defaultGaugeLength(model: Model): number {
  const [{ nonlocalLength, section }] = layoutOf(model);
  return nonlocalLength || depthOf(section);
}

/** The same stresses, with the inelastic strain past the peak, or past yield, `stretch` times as large. */
function stretched(material: Material, stretch: number): Material {
  const { modulus, softening, peakStrain } = landmarksOf(material);
  const compliance = stretch * (1 / softening + 1 / modulus) - 1 / modulus;
  const slope = 1 / Math.max(compliance, 1 / (STEEPEST * modulus));
  const pastPeak = (strain: number, factor: number) =>
    Math.abs(strain) > peakStrain
      ? Math.sign(strain) * (peakStrain + factor * (Math.abs(strain) - peakStrain))
      : strain;

  const copy = { ...material };
  if ('Ed' in copy) copy.Ed = -slope;
  if ('epsU' in copy && softening > 0) copy.epsU = pastPeak(copy.epsU, softening / slope);
  // Bars in a short hinge would otherwise harden enough to hide the softening.
  if ('b' in copy) copy.b = copy.b / (copy.b + stretch * (1 - copy.b));
  if (copy.minStrain) copy.minStrain = pastPeak(copy.minStrain, stretch);
  if (copy.maxStrain) copy.maxStrain = pastPeak(copy.maxStrain, stretch);
  return copy;
}

/** The local model that spends, in its localization length, the energy that its materials spend in `gaugeLength`. */
export function withFractureEnergy(model: Model, gaugeLength = defaultGaugeLength(model)): Model {
  const stretch = gaugeLength / localizationLength(model);
  const materials = Object.entries(model.materials).map(([name, own]) => [name, stretched(own, stretch)]);
  return withNonlocalLength({ ...model, materials: Object.fromEntries(materials) }, 0);
}
