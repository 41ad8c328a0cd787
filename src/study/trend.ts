// What a swept parameter does, from its first value to its last.
import { forceGap } from '../engine/measures/curve.ts';
import type { DisplaySystem } from '../model/units.ts';
import type { Run } from './run.ts';
import { formatNumber } from '../model/format.ts';
import { measuresOf, measureUnit } from './measures.ts';

interface End {
  name: string;
  run: Run;
}

const percent = (value: number) => `${formatNumber(value, 2)}%`;

function peakChange(from: number, to: number): string {
  const change = 100 * (to / from - 1);
  if (Math.abs(change) < 0.1) return 'The peak force moves by under 0.1%';
  return `The peak force ${change > 0 ? 'rises' : 'falls'} by ${percent(Math.abs(change))}`;
}

function driftAtLoss(run: Run): string {
  const { lossDrift } = measuresOf(run, 'SI');
  if (lossDrift !== undefined) return percent(lossDrift);
  const farthest = run.result!.displacement.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return `over ${percent((100 * farthest) / run.model.column.length)}`;
}

export function trendOf(first: End, last: End, display: DisplaySystem) {
  const span = `From ${first.name} to ${last.name.replace(/^.* = /, '')}`;
  const [from, to] = [first, last].map(({ run }) => measuresOf(run, display));
  if (!from.peakForce || !to.peakForce) {
    const detail = `With ${(from.peakForce ? last : first).name} the column does not resist the push.`;
    return { kind: 'unknown', headline: 'Cannot judge', detail } as const;
  }
  if (first.run.rows === last.run.rows && forceGap(first.run.result!, last.run.result!)?.gap === 0)
    return {
      kind: 'trend',
      headline: 'It makes no difference',
      detail: `${span}, the curve is the same.`,
    } as const;

  const [before, after] = [first, last].map(({ run }) => driftAtLoss(run));
  const peaks = `${formatNumber(from.peakForce, 3)} to ${formatNumber(to.peakForce, 3)} ${measureUnit('peakForce', display)}`;
  const detail =
    from.lossDrift === undefined && to.lossDrift === undefined
      ? `${span}, it goes from ${peaks}; neither run loses 20% of it.`
      : `${span}, drift at 20% loss goes from ${before} to ${after}.`;
  return { kind: 'trend', headline: peakChange(from.peakForce, to.peakForce), detail } as const;
}
