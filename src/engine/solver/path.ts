import type { Column } from '../column.ts';
import { Newton } from './newton.ts';

/** A share of the last increment that is enough to tell each fiber whether it loads or unloads. */
const PROBE_SHARE = 1e-3;

/** Tries steps from the converged state, and remembers the last accepted one to predict the next. */
export class Path {
  readonly column: Column;
  /** The next step is predicted as this multiple of the last. */
  ratio = 0;
  /** The largest change of strain in the step just tried, and its distance from the prediction. */
  strainIncrement = 0;
  predictorError = 0;
  private readonly newton: Newton;
  private readonly increment: Float64Array;
  private readonly predicted: Float64Array;
  private readonly difference: Float64Array;
  private readonly beforeCommit: () => void;

  constructor(column: Column, beforeCommit: () => void) {
    this.column = column;
    this.newton = new Newton(column);
    this.increment = column.state.slice();
    this.predicted = column.state.slice();
    this.difference = column.state.slice();
    this.beforeCommit = beforeCommit;
  }

  /** Solves from the last increment, scaled by `ratio`. That keeps to the path of continued loading. */
  tryAlongSecant(): boolean {
    this.extrapolate();
    return this.solve();
  }

  /** Solves from the tangent, for when the last increment gives only a direction: the sign of `ratio`. */
  tryAlongTangent(): boolean {
    this.ratio = this.ratio < 0 ? -PROBE_SHARE : PROBE_SHARE;
    this.extrapolate();
    this.column.evaluate();
    this.newton.correct();
    return this.solve();
  }

  accept(): void {
    const { state, committed } = this.column;
    for (let i = 0; i < state.length; i++) this.increment[i] = state[i] - committed[i];
    this.beforeCommit();
    this.column.commit();
  }

  private extrapolate(): void {
    const { state, committed } = this.column;
    for (let i = 0; i < state.length; i++) state[i] = committed[i] + this.ratio * this.increment[i];
  }

  private solve(): boolean {
    this.predicted.set(this.column.state);
    if (!this.newton.solve()) return false;
    this.strainIncrement = this.strainSince(this.column.committed);
    this.predictorError = this.strainSince(this.predicted);
    return true;
  }

  private strainSince(other: Float64Array): number {
    const { column, difference } = this;
    for (let i = 0; i < difference.length; i++) difference[i] = column.state[i] - other[i];
    return column.largestStrain(difference);
  }
}
