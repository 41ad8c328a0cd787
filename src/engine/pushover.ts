import { rowDisplacements } from '../model/protocol.ts';
import { DEFAULT_FRACTURE_STRAIN, type Model } from '../model/types.ts';
import { axialCapacity } from './axial-capacity.ts';
import { Column } from './column.ts';
import {
  buckledStraight,
  collapsed,
  axialCollapse,
  overloaded,
  notConverged,
  unstableWarning,
  type Ending,
} from './endings.ts';
import { FiberEvents } from './fiber-events.ts';
import { strengthOf } from './measures/curve.ts';
import type { Result } from './result.ts';
import { Path } from './solver/path.ts';
import { Stepper } from './solver/stepper.ts';
import { isStable, periodsOf } from './vibration.ts';

export interface Pushover {
  /** It grows as the run goes on. Its status holds once the run has ended. */
  readonly result: Result;
  /** The rows of a completed run. */
  readonly totalRows: number;
  /** Solves one more row. It is false once the run has ended, which may be with that row. */
  advance(): boolean;
}

/** A drop at constant displacement is marked if it is this share of the largest force so far. */
const MARKED_JUMP = 0.002;

class Run implements Pushover {
  readonly result: Result;
  readonly totalRows: number;
  private readonly model: Model;
  private readonly targets: number[];
  private readonly column: Column;
  private readonly path: Path;
  private readonly fiberEvents: FiberEvents;
  private push?: Stepper;
  private largestForce = 0;
  private hasEnded = false;
  /** Whether the converged state is one that no row holds. */
  private isBetweenRows = false;

  constructor(model: Model) {
    const start = performance.now();
    this.model = model;
    this.targets = rowDisplacements(model.loading);
    this.totalRows = this.targets.length;
    this.column = new Column(model);
    this.path = new Path(this.column, () => this.keepSubstep());
    this.fiberEvents = new FiberEvents(this.column.sections, model.fractureStrain ?? DEFAULT_FRACTURE_STRAIN);
    this.result = {
      status: 'completed',
      displacement: [],
      force: [],
      axialDisplacement: [],
      topMoment: [],
      stations: this.column.stations.map((station) => station.height),
      curvature: [],
      axialStrain: [],
      events: [],
      substeps: [],
      stats: { stateEvaluations: 0, solveMs: performance.now() - start },
    };
  }

  advance(): boolean {
    if (this.hasEnded) return false;
    const start = performance.now();
    const { result } = this;
    const ending = this.push ? this.pushOneStep(this.push) : this.applyAxialLoad();
    if (!ending) this.keepRow();
    if (ending || result.force.length === this.totalRows) this.end(ending);
    result.stats.stateEvaluations = this.column.evaluations;
    result.stats.solveMs += performance.now() - start;
    return !this.hasEnded;
  }

  private applyAxialLoad(): Ending | undefined {
    const { model, column, result } = this;
    const { axial } = model.loading;
    const sections = [...new Set(column.stations.map((station) => station.section))];
    const capacityUpTo = (enough: number) =>
      Math.min(
        ...sections.map((own) =>
          axialCapacity(own, model.materials, axial < 0 ? 'tension' : 'compression', enough),
        ),
      );
    const capacity = capacityUpTo(Math.abs(axial));
    if (capacity < Math.abs(axial)) return overloaded(model, capacity);

    const loading = new Stepper(this.path, 'load');
    const outcome = loading.advanceTo(axial);
    if (outcome === 'stuck') return notConverged(model);
    if (outcome === 'collapsed')
      return axialCollapse(model, Math.abs(loading.position), capacityUpTo(Infinity));

    if (isStable(column, 'free')) {
      const periods = model.column.mass ? periodsOf(column, model.column.mass) : [];
      if (periods.length > 0) result.periods = periods;
    } else if (isStable(column, 'held')) Object.assign(result, unstableWarning(model));
    else return buckledStraight(model, capacityUpTo(Infinity));

    // Round-off sways a symmetric column a little.
    const sway = column.chain.topSway;
    this.targets[0] = Math.abs(sway) > 1e-13 * column.length ? sway : 0;
    this.push = new Stepper(this.path, 'sway');
    return undefined;
  }

  private pushOneStep(push: Stepper): Ending | undefined {
    const { model, result } = this;
    const row = result.force.length;
    const outcome = push.advanceTo(this.targets[row]);
    if (outcome === 'stuck') return notConverged(model, push.position);
    if (push.collapse)
      return collapsed(model, push.position, push.collapse.mode, result.stations[push.collapse.station]);
    if (push.jump > MARKED_JUMP * this.largestForce) result.events.push({ kind: 'snap-back', row });
    return undefined;
  }

  private converged(): { axialStrain: number[]; curvature: number[] } {
    const { axialStrain, curvature } = this.column.committedDeformations;
    const copy = { axialStrain: this.result.stations.slice(), curvature: this.result.stations.slice() };
    for (let i = 0; i < curvature.length; i++) {
      copy.axialStrain[i] = axialStrain[i];
      copy.curvature[i] = curvature[i];
    }
    return copy;
  }

  /** Called as the solver is about to leave its converged state. */
  private keepSubstep(): void {
    if (this.isBetweenRows) this.result.substeps.push({ row: this.result.force.length, ...this.converged() });
    this.isBetweenRows = true;
  }

  private keepRow(): void {
    const { result } = this;
    const { chain } = this.column;
    const row = result.force.length;
    const { axialStrain, curvature } = this.converged();
    result.displacement.push(this.targets[row]);
    result.force.push(chain.lateralForce);
    result.axialDisplacement.push(chain.topRise);
    result.topMoment.push(chain.topMoment);
    result.axialStrain.push(axialStrain);
    result.curvature.push(curvature);
    this.fiberEvents.check(row, result.events);
    this.largestForce = Math.max(this.largestForce, Math.abs(chain.lateralForce));
    this.isBetweenRows = false;
  }

  private end(ending?: Ending): void {
    const { result } = this;
    this.hasEnded = true;
    Object.assign(result, ending);
    while (result.substeps.at(-1)?.row === result.force.length) result.substeps.pop();
    const strength = strengthOf(result);
    // A force that is still rising at the end has had no peak.
    if (strength && strength.peakRow < result.force.length - 1)
      result.events.push({ kind: 'peak', row: strength.peakRow });
    if (strength?.loss) result.events.push({ kind: 'strength-loss', row: strength.loss.row });
    result.events.sort((a, b) => a.row - b.row);
  }
}

/** A run to be taken a row at a time. The model must be a checked one, as `parseModel` gives. */
export function startPushover(model: Model): Pushover {
  return new Run(model);
}

/** The model must be a checked one, as `parseModel` gives. */
export function runPushover(model: Model): Result {
  const run = startPushover(model);
  while (run.advance());
  return run.result;
}
