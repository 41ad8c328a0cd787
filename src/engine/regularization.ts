// Fracture-energy scaling (Coleman and Spacone, 2001): a local model whose materials are stretched to suit its mesh.
import { depthOf } from '../model/fibers.ts';
import { layoutOf, withNonlocalLength } from '../model/mesh.ts';
import type { Model } from '../model/types.ts';
import { stretched } from './materials/stretch.ts';
import { quadrature } from './quadrature.ts';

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

/** The local model that spends, in its localization length, the energy that its materials spend in `gaugeLength`. */
export function withFractureEnergy(model: Model, gaugeLength = defaultGaugeLength(model)): Model {
  const stretch = gaugeLength / localizationLength(model);
  const materials = Object.entries(model.materials).map(([name, own]) => [name, stretched(own, stretch)]);
  return withNonlocalLength({ ...model, materials: Object.fromEntries(materials) }, 0);
}
