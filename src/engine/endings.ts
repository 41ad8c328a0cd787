// Why a run stopped, in plain words.
import { brief } from '../model/rules.ts';
import type { Model } from '../model/types.ts';
import { displayAmount, type Quantity } from '../model/units.ts';
import type { Result } from './result.ts';
import { CRUSHED_STRAIN, type Collapse } from './solver/collapse.ts';

export type Ending = Pick<Result, 'status' | 'message' | 'failure'>;

function amount(model: Model, value: number, quantity: Quantity): string {
  return displayAmount(value, quantity, model.units);
}

function theLoad(model: Model): string {
  const { axial } = model.loading;
  return `axial ${axial < 0 ? 'tension' : 'load'} of ${amount(model, Math.abs(axial), 'force')}`;
}

function place(model: Model, sway: number): string {
  return `At a top displacement of ${amount(model, sway, 'length')} (${brief((100 * sway) / model.column.length, 3)}% drift)`;
}

function underLoadAlone(model: Model, reason: string, capacity: number): Ending {
  const message = `The column fails under its ${theLoad(model)} alone, before any push: ${reason}.`;
  return { status: 'axial-failure', message, failure: { stage: 'axial-load', capacity } };
}

export function overloaded(model: Model, capacity: number): Ending {
  return underLoadAlone(model, `the section's capacity is ${amount(model, capacity, 'force')}`, capacity);
}

export function axialCollapse(model: Model, load: number, capacity: number): Ending {
  const section =
    capacity < Infinity ? `, short of the section's capacity of ${amount(model, capacity, 'force')}` : '';
  return underLoadAlone(model, `it bends and gives way at ${amount(model, load, 'force')}${section}`, load);
}

export function buckledStraight(model: Model, capacity: number): Ending {
  const section =
    capacity < Infinity ? ` (the section's capacity is ${amount(model, capacity, 'force')})` : '';
  const ending = underLoadAlone(model, `it buckles even with its top held${section}`, capacity);
  return { ...ending, failure: { stage: 'axial-load' } };
}

export function collapsed(model: Model, sway: number, mode: Collapse['mode'], height: number): Ending {
  const where = `${amount(model, height, 'length')} above the base`;
  const reasons = {
    crushing: `the section ${where} finds no equilibrium short of losing ${100 * CRUSHED_STRAIN}% of its length`,
    tearing: `the section ${where} is pulled apart`,
    buckling: 'it buckles sideways between its ends, although the top is held',
  };
  const message = `${place(model, sway)} the column can no longer carry its ${theLoad(model)}: ${reasons[mode]}.`;
  return { status: 'axial-failure', message, failure: { stage: 'push' } };
}

export function stuck(model: Model, sway?: number): Ending {
  const when = sway === undefined ? `While the ${theLoad(model)} was going on,` : place(model, sway);
  const message = `${when} the solver found no equilibrium, and could not show that there is none. The rows up to there are sound.`;
  return { status: 'not-converged', message };
}

export function unstableWarning(model: Model): string {
  return `The ${theLoad(model)} is above the buckling load: the column stands only because its top is held, so the force opposes the push.`;
}
