// docs/theory/validation.md gives the grounds for this rule.
import { depthOf } from '../fibers.ts';
import type { Model } from '../types.ts';
import { conversionFactor } from '../units.ts';
import type { Design } from './types.ts';

/** The area under one side of the averaging window, whose height and radius are 1. */
const HALF_WINDOW = 8 / 15;

/**
 * The radius at which the half of the window that lies above the base is as long as Paulay and Priestley's (1992)
 * plastic hinge. No hinge is much shorter than half the depth, so the radius is at least the depth.
 */
export function suggestedNonlocalLength(
  design: Design,
  { units, column }: Pick<Model, 'units' | 'column'>,
): number {
  const span = column.length / (column.support === 'cantilever' ? 1 : 2);
  const fy = design.fy * conversionFactor('stress', units, 'N-mm');
  const hinge = 0.08 * span + 0.022 * design.barDiameter * fy;
  const radius = Math.max(design.depth, Number((hinge / HALF_WINDOW).toPrecision(2)));
  return Math.min(radius, column.length);
}

/** `after`, with the suggested nonlocal length if `before` had it. Without a drawing, that was the depth. */
export function keepingSuggestedLength(before: Model, after: Model): Model {
  const [old, design] = [before.section.design, after.section.design];
  if (!design) return after;
  const suggested = old ? suggestedNonlocalLength(old, before) : depthOf(before.section);
  if (Math.abs(before.nonlocal.length - suggested) > 1e-9 * suggested) return after;
  return { ...after, nonlocal: { length: suggestedNonlocalLength(design, after) } };
}
