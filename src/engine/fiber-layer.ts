import type { Deformations } from './averaging.ts';
import { FiberBatch } from './materials/fiber-batch.ts';
import type { StripGroup } from './section-properties.ts';
import type { Sections } from './sections.ts';

/** A fiber nearer than this strain to the end of its linear range may be loading past it. */
const RANGE_MARGIN = 1e-12;

// What is kept of each station's skipped fibers: N and M at zero deformation, and the three tangents.
const FORCE = 0;
const MOMENT = 1;
const AXIAL = 2;
const COUPLING = 3;
const BENDING = 4;
// The deformations at which they were last checked, and the strain by which all were then clear of their lines' ends.
const CHECKED_STRAIN = 5;
const CHECKED_CURVATURE = 6;
const CLEARANCE = 7;
const SIZE = 8;

/**
 * One material's fibers at all the stations that share a section, station after station.
 *
 * Most concrete fibers are cracked or elastic, and so on a straight line that they can move along without changing their
 * history. With `skipsLinear`, those at either side of a station are summed once, and only the active fibers between
 * them go through the kernel. The section's forces are the same, but `fibers` is out of date for the skipped ones.
 */
export class FiberLayer {
  readonly stations: Int32Array;
  readonly offsets: Float64Array;
  readonly areas: Float64Array;
  readonly fibers: FiberBatch;
  private readonly skipsLinear: boolean;
  /** Each station's active strips are `first` to before `end`. */
  private readonly first: Int32Array;
  private readonly end: Int32Array;
  /** The least and the largest strain of each skipped fiber's line. */
  private readonly ranges: Float64Array;
  private readonly linear: Float64Array;
  /** The farthest strip's distance from the axis. */
  private readonly reach: number;

  constructor({ material, offsets, areas }: StripGroup, stations: Int32Array, skipsLinear: boolean) {
    this.stations = stations;
    this.offsets = offsets;
    this.areas = areas;
    this.fibers = new FiberBatch(material, stations.length * offsets.length);
    this.skipsLinear = skipsLinear && this.fibers.kernel.linearRange !== undefined;
    this.first = new Int32Array(stations.length);
    this.end = new Int32Array(stations.length).fill(offsets.length);
    this.ranges = new Float64Array(this.skipsLinear ? 2 * this.fibers.count : 0);
    this.linear = new Float64Array(SIZE * stations.length);
    for (let n = 0; n < stations.length; n++) this.linear[SIZE * n + CLEARANCE] = Infinity;
    this.reach = Math.max(-offsets[0], offsets.at(-1)!);
  }

  /** Adds the layer's forces and tangents to those of the sections. */
  addTo(sections: Sections): void {
    const { stations, first, end, fibers, linear, reach, skipsLinear } = this;
    const { local, nonlocal } = sections;
    const { axialStrain, curvature } = local;
    const strips = this.offsets.length;
    for (let n = 0, at = 0; n < stations.length; n++, at += SIZE) {
      const i = stations[n];
      const moved =
        Math.abs(axialStrain[i] - linear[at + CHECKED_STRAIN]) +
        reach * Math.abs(curvature[i] - linear[at + CHECKED_CURVATURE]);
      if (moved >= linear[at + CLEARANCE]) this.checkSkipped(sections, n);
      if (first[n] === end[n]) continue;
      this.spread(local, nonlocal, n, first[n], end[n]);
      if (skipsLinear) fibers.update(n * strips + first[n], n * strips + end[n]);
    }
    if (!skipsLinear) fibers.update(0, fibers.count);
    this.sum(sections);
  }

  commit(): void {
    this.fibers.commit();
    if (!this.skipsLinear) return;
    const { first, end } = this;
    const strips = this.offsets.length;
    for (let n = 0; n < first.length; n++) {
      const active = end[n] - first[n];
      while (first[n] < end[n] && this.skipIfLinear(n * strips + first[n])) first[n]++;
      while (first[n] < end[n] && this.skipIfLinear(n * strips + end[n] - 1)) end[n]--;
      if (end[n] - first[n] === active) continue;
      this.sumLinear(n);
      this.linear[SIZE * n + CLEARANCE] = 0;
    }
  }

  private skipIfLinear(fiber: number): boolean {
    const { fibers, ranges } = this;
    if (!fibers.kernel.linearRange!(fibers, fiber, ranges)) return false;
    const strain = fibers.strain[fiber];
    if (!(strain > ranges[2 * fiber] + RANGE_MARGIN && strain < ranges[2 * fiber + 1] - RANGE_MARGIN))
      return false;
    fibers.hold(fiber);
    return true;
  }

  /** Widens a station's active strips to take in those that have left their line. */
  private checkSkipped(sections: Sections, n: number): void {
    const { offsets, ranges, first, end, linear } = this;
    const strips = offsets.length;
    const strain = (linear[SIZE * n + CHECKED_STRAIN] = sections.local.axialStrain[this.stations[n]]);
    const curvature = (linear[SIZE * n + CHECKED_CURVATURE] = sections.local.curvature[this.stations[n]]);
    let lowest = strips;
    let highest = -1;
    let clearance = Infinity;
    for (let strip = 0, at = 2 * n * strips; strip < strips; strip++, at += 2) {
      if (strip >= first[n] && strip < end[n]) continue;
      const own = strain - offsets[strip] * curvature;
      const below = own - ranges[at];
      const above = ranges[at + 1] - own;
      const room = below < above ? below : above;
      if (room <= 0) {
        if (highest < 0) lowest = strip;
        highest = strip;
      } else if (room < clearance) clearance = room;
    }
    linear[SIZE * n + CLEARANCE] = clearance;
    if (highest < 0) return;
    if (first[n] === end[n]) first[n] = end[n] = lowest;
    if (lowest < first[n]) this.catchUp(sections, n, lowest, first[n]);
    if (highest >= end[n]) this.catchUp(sections, n, end[n], highest + 1);
    first[n] = Math.min(first[n], lowest);
    end[n] = Math.max(end[n], highest + 1);
    this.sumLinear(n);
  }

  /** Takes skipped strips along their lines to the converged state, which their next step starts from. */
  private catchUp(
    { committedLocal, committedNonlocal }: Sections,
    n: number,
    from: number,
    to: number,
  ): void {
    const base = n * this.offsets.length;
    this.spread(committedLocal, committedNonlocal, n, from, to);
    this.fibers.update(base + from, base + to);
    for (let strip = from; strip < to; strip++) this.fibers.commitOne(base + strip);
  }

  private spread(local: Deformations, nonlocal: Deformations, n: number, from: number, to: number): void {
    const { offsets } = this;
    const { strain, nonlocalStrain } = this.fibers;
    const i = this.stations[n];
    const axialStrain = local.axialStrain[i];
    const curvature = local.curvature[i];
    const meanAxialStrain = nonlocal.axialStrain[i];
    const meanCurvature = nonlocal.curvature[i];
    for (let strip = from, fiber = n * offsets.length + from; strip < to; strip++, fiber++) {
      const y = offsets[strip];
      strain[fiber] = axialStrain - y * curvature;
      nonlocalStrain[fiber] = meanAxialStrain - y * meanCurvature;
    }
  }

  private sumLinear(n: number): void {
    const { offsets, areas, linear: sums } = this;
    const { strain, stress, tangent } = this.fibers;
    const at = SIZE * n;
    for (let k = FORCE; k <= BENDING; k++) sums[at + k] = 0;
    for (let strip = 0, fiber = n * offsets.length; strip < offsets.length; strip++, fiber++) {
      const stiffness = tangent[fiber] * areas[strip];
      if ((stiffness === 0 && stress[fiber] === 0) || (strip >= this.first[n] && strip < this.end[n]))
        continue;
      const y = offsets[strip];
      const force = stress[fiber] * areas[strip] - stiffness * strain[fiber];
      sums[at + FORCE] += force;
      sums[at + MOMENT] -= force * y;
      sums[at + AXIAL] += stiffness;
      sums[at + COUPLING] -= stiffness * y;
      sums[at + BENDING] += stiffness * y * y;
    }
  }

  private sum(sections: Sections): void {
    const { stations, offsets, areas, first, end, linear: sums } = this;
    const { stress, tangent, nonlocalTangent } = this.fibers;
    const { axialStrain, curvature } = sections.local;
    const { axialForce: forces, moment: moments } = sections;
    const { axial: axials, coupling: couplings, bending: bendings } = sections.tangent;
    for (let n = 0, at = 0; n < stations.length; n++, at += SIZE) {
      const i = stations[n];
      let axial = sums[at + AXIAL];
      let coupling = sums[at + COUPLING];
      let bending = sums[at + BENDING];
      let force = sums[at + FORCE] + axial * axialStrain[i] + coupling * curvature[i];
      let moment = sums[at + MOMENT] + coupling * axialStrain[i] + bending * curvature[i];
      const last = end[n];
      for (let strip = first[n], fiber = n * offsets.length + strip; strip < last; strip++, fiber++) {
        const y = offsets[strip];
        const area = areas[strip];
        const pull = stress[fiber] * area;
        const stiffness = tangent[fiber] * area;
        force += pull;
        moment -= pull * y;
        axial += stiffness;
        coupling -= stiffness * y;
        bending += stiffness * y * y;
        // Few fibers are softening at any one time.
        if (nonlocalTangent[fiber] !== 0) {
          const softening = nonlocalTangent[fiber] * area;
          sections.nonlocalTangent.axial[i] += softening;
          sections.nonlocalTangent.coupling[i] -= softening * y;
          sections.nonlocalTangent.bending[i] += softening * y * y;
        }
      }
      forces[i] += force;
      moments[i] += moment;
      axials[i] += axial;
      couplings[i] += coupling;
      bendings[i] += bending;
    }
  }
}
