// Nothing is solved here. Every step succeeds and moves the control node, which recovers the loading.
import { FatalError } from '../../tcl/errors.ts';
import { readDof, refusal, type CommandTable, type Context } from './command.ts';
import {
  distance,
  type AppliedLoad,
  type Domain,
  type Pattern,
  type Push,
  type ScriptNode,
} from './domain.ts';
import { factorOf } from './patterns.ts';
import type { Words } from './words.ts';

/** The script is waiting for a failure that never comes. */
export class Runaway extends FatalError {}

export const positionOf = (push?: Push) => push?.legs.at(-1)?.to ?? 0;

/** With `controlled`, a pattern that is not held follows the load factor, unless its series is constant. */
export function appliedLoads({ patterns, time }: Domain, controlled: boolean): AppliedLoad[] {
  return [...patterns.values()].flatMap((pattern) => {
    const varies = controlled && factorOf(pattern, time) !== factorOf(pattern, time + 1);
    const factor = varies ? pattern.series(1) : factorOf(pattern, time);
    return pattern.loads.map((load) => ({
      ...load,
      varies,
      values: load.values.map((value) => factor * value),
    }));
  });
}

function pushAt({ domain, host, place }: Context, node: ScriptNode, dof: number, imposed: boolean): Push {
  const { pushes, integrator } = domain;
  host.spend(pushes.length / 8);
  const known = pushes.find((push) => push.node === node && push.dof === dof);
  if (known) return known;
  const loads = appliedLoads(domain, !imposed);
  host.spend(loads.length);
  pushes.push({ node, dof, legs: [], largestStep: 0, loads, imposed, place: integrator?.place ?? place });
  return pushes.at(-1)!;
}

function move(push: Push, to: number, steps: number): void {
  const { legs } = push;
  const from = positionOf(push);
  if (Math.abs(to - from) <= 1e-10 * push.largestStep) {
    // Round-off is no step and no reversal, but a loop may be waiting for it.
    if (legs.length > 0) legs.at(-1)!.to = to;
    return;
  }
  push.largestStep = Math.max(push.largestStep, Math.abs(to - from) / steps);
  const goesOn = legs.length > 0 && to > from === from > (legs.at(-2)?.to ?? 0);
  legs.push({ to, steps: steps + (goesOn ? legs.pop()!.steps : 0) });
}

function checkReach({ beams, pushes }: Domain, push: Push): void {
  const [first] = beams.values();
  // Most steps are far below the length of one element, and need no sum.
  if (!first || Math.abs(positionOf(push)) < distance(...first.nodes) || push !== pushes.at(-1)) return;
  const length = [...beams.values()].reduce((sum, { nodes }) => sum + distance(...nodes), 0);
  if (Math.abs(positionOf(push)) > length) throw new Runaway('the push has passed the length of the column.');
}

function advanceTime(context: Context, increment: number, steps: number, words: Words): void {
  const { domain, host } = context;
  const patterns = [...domain.patterns.values()];
  const motions = patterns.flatMap((pattern) => pattern.motions.map((motion) => ({ ...motion, pattern })));
  const start = domain.time;
  host.spend(patterns.length / 4 + (steps * motions.length ** 2) / 2);
  const changes = (own: Pattern) => factorOf(own, start) !== factorOf(own, start + steps * increment);
  if (domain.pushes.length > 0 && patterns.some((own) => own.loads.length > 0 && changes(own))) {
    const message = 'Loads that change under load control once the push has begun keep their earlier size.';
    domain.notices.add('ignored', message, words.place);
  }
  for (let step = 1; motions.length > 0 && step <= steps; step++) {
    domain.time = start + step * increment;
    for (const { node, dof } of motions) {
      const here = motions.filter((motion) => motion.node === node && motion.dof === dof);
      const to = here.reduce((sum, { pattern, value }) => sum + value * factorOf(pattern, domain.time), 0);
      if (to !== 0 || domain.pushes.length > 0) move(pushAt(context, node, dof, true), to, 1);
    }
  }
  domain.time = start + steps * increment;
}

function analyze(words: Words, context: Context): string {
  const { domain } = context;
  const steps = Math.trunc(words.number('number of steps'));
  if (steps < 1) return '0';
  domain.analyzed = true;
  const { increment = 1, control } = domain.integrator ?? {};
  if (!control) advanceTime(context, increment, steps, words);
  else if (increment !== 0) {
    const push = pushAt(context, control.node, control.dof, false);
    move(push, positionOf(push) + steps * increment, steps);
    checkReach(domain, push);
  }
  return '0';
}

export const analysisCommands: CommandTable = {
  analyze,
  integrator(words, { domain }) {
    const type = words.type(['LoadControl', 'DisplacementControl']);
    if (/^(ArcLength|MinUnbal|HSConstraint|EQPath)/.test(type)) {
      throw words.error(
        type,
        'finds its own displacements, which cannot be recovered; use DisplacementControl',
      );
    }
    if (!/^(Load|Displacement)Control$/.test(type))
      throw refusal(`${words.command} is not a static one`, words);
    const control =
      type[0] === 'D' ? { node: words.find(domain.nodes, 'node'), dof: readDof(words) } : undefined;
    domain.integrator = { control, increment: words.number('increment'), place: words.place };
  },
  analysis(words) {
    if (words.type(['Static']) !== 'Static') throw refusal(`${words.command} is a dynamic run`, words);
  },
  wipeAnalysis: (_, { domain }) => void (domain.integrator = undefined),
  reset(words, { domain }) {
    if (domain.pushes.length > 0)
      throw words.error('reset', 'starts a second analysis, and only one is read');
    domain.time = 0;
  },
  setTime: (words, { domain }) => void (domain.time = words.number('time')),
};
