import { collapseOf, type Collapse } from './collapse.ts';
import type { Path } from './path.ts';
import { relax } from './relaxation.ts';

/** The change of strain allowed in one step: this much, and a share of the largest strain so far. */
const MAX_STRAIN_INCREMENT = 2e-4;
const STRIDE_GROWTH = 0.04;
/** How far from its prediction a step may end: this strain, and a share of its own stride. */
const PREDICTOR_TOLERANCE = 3e-6;
const SURPRISE_SHARE = 0.1;
/**
 * The surprise that is jumpAllowance where a material's stress jumps. Cutting the step down to such a jump would turn the
 * bars back for an instant, and Steel02 answers any reversal, however small, with a new and stiffer curve.
 */
const MATERIAL_JUMP = 3e-4;
/** The least step, as a share of the column's length or of its section's capacity. */
const MIN_SWAY = 1e-7;
const MIN_LOAD = 1e-5;
/** Where the path ends, the goal moves this many least steps past its end before the column is let go. */
const SNAP_BACK_OFFSET = 16;
/** Leaps in a row double, up to this many least steps, so that a path with no smooth stretch still ends. */
const LONGEST_LEAP = 1024;

export type Outcome = 'reached' | 'collapsed' | 'stuck';

/** Drives the axial load or the top's sway to a goal, in steps as small as the path needs. */
export class Stepper {
  /** The converged value of what is driven. */
  position = 0;
  /** The size of the largest jump of the lateral force on the way to the last goal. */
  jump = 0;
  collapse?: Collapse;
  private readonly path: Path;
  private readonly driven: 'load' | 'sway';
  /** The size of the next step to try. */
  private size = Infinity;
  private lastStep = 0;
  private direction = 0;
  private leap = SNAP_BACK_OFFSET;
  private readonly jumpAllowance: number;
  private readonly leastStep: number;

  constructor(path: Path, driven: 'load' | 'sway') {
    this.path = path;
    this.driven = driven;
    const { column } = path;
    column.isHeld = driven === 'sway';
    this.position = column.isHeld ? column.chain.topSway : column.chain.axialLoad;
    this.jumpAllowance = column.isHeld && column.jumpsOnReloading ? MATERIAL_JUMP : 0;
    this.leastStep = column.isHeld
      ? MIN_SWAY * column.length
      : MIN_LOAD * column.sections.properties[0].forceScale;
  }

  advanceTo(goal: number): Outcome {
    this.jump = 0;
    do {
      const remaining = goal - this.position;
      const pieces = Math.max(1, Math.ceil(Math.abs(remaining) / this.size - 1e-6));
      const next = pieces === 1 ? goal : this.position + remaining / pieces;
      if (!this.tryStep(next, pieces === 1)) {
        if (Math.abs(remaining) / pieces > this.leastStep) continue;
        const outcome = this.leapToward(goal);
        if (outcome !== 'reached') return outcome;
      }
      this.direction = Math.sign(remaining);
      this.collapse = collapseOf(this.path.column);
      if (this.collapse) return 'collapsed';
    } while (this.position !== goal);
    return 'reached';
  }

  /** Takes the step if it can be trusted, and sizes the next one either way. */
  private tryStep(next: number, reachesGoal: boolean): boolean {
    const { path } = this;
    const step = next - this.position;
    const continues = step * this.lastStep > 0;
    this.drive(next);
    path.ratio = continues ? step / this.lastStep : step * this.direction;
    const solved = continues ? path.tryAlongSecant() : path.tryAlongTangent();
    const excess = solved ? this.excess() : Infinity;
    if (!(excess <= 1)) {
      this.size = Math.abs(step) / Math.min(4, Math.max(2, excess));
      return false;
    }
    path.accept();
    this.position = next;
    this.lastStep = step;
    this.leap = SNAP_BACK_OFFSET;
    const grown = Math.abs(step) * Math.min(2, Math.max(1, 0.8 / excess));
    // A step that the goal cut short says nothing against longer ones.
    this.size = reachesGoal ? Math.max(this.size, grown) : grown;
    return true;
  }

  /** No nearby equilibrium is left: moves a little past the end of the path, and lets the column settle. */
  private leapToward(goal: number): Outcome {
    const { column } = this.path;
    const leap = this.leap * this.leastStep;
    const remaining = goal - this.position;
    const next = Math.abs(remaining) <= leap ? goal : this.position + Math.sign(remaining) * leap;
    const force = column.committed[column.formulation.size];
    this.drive(next);
    const relaxed = relax(this.path);
    if (relaxed.outcome === 'collapsed') this.collapse = relaxed.collapse;
    if (relaxed.outcome !== 'settled') return relaxed.outcome;
    this.jump = Math.max(this.jump, Math.abs(column.chain.lateralForce - force));
    this.position = next;
    this.lastStep = 0;
    this.size = leap;
    this.leap = Math.min(2 * this.leap, LONGEST_LEAP);
    return 'reached';
  }

  private drive(value: number): void {
    if (this.driven === 'sway') this.path.column.target = value;
    else this.path.column.chain.axialLoad = value;
  }

  /** Above 1, the step just solved is too long or too far from its prediction to be trusted. */
  private excess(): number {
    const { stride, surprise, column } = this.path;
    const { axialStrain, curvature } = column.committedDeformations;
    let strain = 0;
    for (let i = 0; i < axialStrain.length; i++) {
      strain = Math.max(
        strain,
        Math.abs(axialStrain[i]) + column.sections.properties[i].reach * Math.abs(curvature[i]),
      );
    }
    const jump = Math.min(surprise, this.jumpAllowance);
    return Math.max(
      (stride - jump) / (MAX_STRAIN_INCREMENT + STRIDE_GROWTH * strain),
      (surprise - jump) / (PREDICTOR_TOLERANCE + SURPRISE_SHARE * stride),
    );
  }
}
