// The ways of modelling a softening column that can stand side by side.
import { defaultGaugeLength, withFractureEnergy } from '../engine/regularization.ts';
import { withElements, withNonlocalLength, withPoints } from '../model/mesh.ts';
import type { Method, Model } from '../model/types.ts';

export const METHOD_NAMES: Record<Method, { title: string; short: string; help: string }> = {
  local: {
    title: 'Local',
    short: 'Local',
    help: 'Displacement-based elements; each fiber sees only its own strain.',
  },
  'force-based': {
    title: 'Local, force-based',
    short: 'Force-based',
    help: 'Force-based elements, refined by their integration points.',
  },
  'fracture-energy': {
    title: 'Fracture energy',
    short: 'Fracture energy',
    help: 'Local elements, with the softening scaled to the length in which they localize.',
  },
  nonlocal: {
    title: 'Nonlocal',
    short: 'Nonlocal',
    help: 'Displacement-based elements; damage follows the strain averaged over R.',
  },
};

export type Refinement = 'elements' | 'points';

export const isForceBased = (model: Model) => model.mesh.formulation === 'force';

/** What a method is refined by. Fracture-energy scaling keeps the element type of the model. */
export function refinementOf(model: Model, method: Method): Refinement {
  return method === 'force-based' || (method === 'fracture-energy' && isForceBased(model))
    ? 'points'
    : 'elements';
}

export function gaugeLengthOf(model: Model): number {
  return model.study?.gaugeLength ?? defaultGaugeLength(model);
}

/** Unless the model has its own, one force-based element with Lobatto points spans each segment. */
function forceBased(model: Model, points: number): Model {
  if (isForceBased(model)) return withPoints(model, points);
  const spanned = withPoints(withElements(model, 1), points);
  const segments = spanned.column.segments?.map(({ integration: _own, ...segment }) => segment);
  return {
    ...spanned,
    column: { ...spanned.column, ...(segments && { segments }) },
    mesh: { ...spanned.mesh, integration: 'Lobatto', formulation: 'force' },
  };
}

function displacementBased(model: Model, elements: number): Model {
  const meshed = withElements(model, elements);
  return isForceBased(model) ? { ...meshed, mesh: { ...meshed.mesh, formulation: undefined } } : meshed;
}

/** The column as one method models it, with `count` of what that method is refined by. */
export function modeledBy(model: Model, method: Method, count: number, gaugeLength?: number): Model {
  const refine = refinementOf(model, method) === 'points' ? forceBased : displacementBased;
  const refined = refine(model, count);
  if (method === 'fracture-energy') return withFractureEnergy(refined, gaugeLength ?? gaugeLengthOf(model));
  return method === 'nonlocal' ? refined : withNonlocalLength(refined, 0);
}
