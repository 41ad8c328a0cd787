import type { Deformations } from './averaging.ts';
import { FiberBatch } from './materials/fiber-batch.ts';
import type { StripGroup } from './section-properties.ts';
import type { Sections } from './sections.ts';

/** A fiber nearer than this strain to the end of its linear range may be loading past it. */
const RANGE_MARGIN = 1e-12;

// What the linear fibers of a station sum to: N and M at zero deformation, and the three tangents.
const FORCE = 0;
const MOMENT = 1;
const AXIAL = 2;
const COUPLING = 3;
const BENDING = 4;
const SUMS = 5;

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
  private readonly linearSums: Float64Array;

  constructor({ material, offsets, areas }: StripGroup, stations: Int32Array, skipsLinear: boolean) {
    this.stations = stations;
    this.offsets = offsets;
    this.areas = areas;
    this.fibers = new FiberBatch(material, stations.length * offsets.length);
    this.skipsLinear = skipsLinear && this.fibers.kernel.linearRange !== undefined;
    this.first = new Int32Array(stations.length);
    this.end = new Int32Array(stations.length).fill(offsets.length);
    this.ranges = new Float64Array(this.skipsLinear ? 2 * this.fibers.count : 0);
    this.linearSums = new Float64Array(SUMS * stations.length);
  }

  /** Adds the layer's forces and tangents to those of the sections. */
  addTo(sections: Sections): void {
    if (this.skipsLinear) this.activateStrays(sections);
    this.updateActive(sections.local, sections.nonlocal);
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
      if (end[n] - first[n] < active) this.sumLinear(n);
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

  /** Widens each station's active strips to take in those that have left their line. */
  private activateStrays(sections: Sections): void {
    const { stations, offsets, ranges, first, end } = this;
    const { axialStrain, curvature } = sections.local;
    const strips = offsets.length;
    for (let n = 0; n < stations.length; n++) {
      const strain = axialStrain[stations[n]];
      const slope = curvature[stations[n]];
      let lowest = strips;
      let highest = -1;
      for (let strip = 0, at = 2 * n * strips; strip < strips; strip++, at += 2) {
        const own = strain - offsets[strip] * slope;
        if (own > ranges[at] && own < ranges[at + 1]) continue;
        if (strip >= first[n] && strip < end[n]) continue;
        if (highest < 0) lowest = strip;
        highest = strip;
      }
      if (highest < 0) continue;
      if (first[n] === end[n]) first[n] = end[n] = lowest;
      if (lowest < first[n]) this.catchUp(sections, n, lowest, first[n]);
      if (highest >= end[n]) this.catchUp(sections, n, end[n], highest + 1);
      first[n] = Math.min(first[n], lowest);
      end[n] = Math.max(end[n], highest + 1);
      this.sumLinear(n);
    }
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

  private updateActive(local: Deformations, nonlocal: Deformations): void {
    const { first, end, fibers, skipsLinear } = this;
    const strips = this.offsets.length;
    for (let n = 0; n < first.length; n++) {
      if (first[n] === end[n]) continue;
      this.spread(local, nonlocal, n, first[n], end[n]);
      if (skipsLinear) fibers.update(n * strips + first[n], n * strips + end[n]);
    }
    if (!skipsLinear) fibers.update(0, fibers.count);
  }

  private sumLinear(n: number): void {
    const { offsets, areas, linearSums: sums } = this;
    const { strain, stress, tangent } = this.fibers;
    const at = SUMS * n;
    for (let k = 0; k < SUMS; k++) sums[at + k] = 0;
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
    const { stations, offsets, areas, first, end, linearSums: sums } = this;
    const { stress, tangent, nonlocalTangent } = this.fibers;
    const { axialStrain, curvature } = sections.local;
    for (let n = 0, at = 0; n < stations.length; n++, at += SUMS) {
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
      sections.axialForce[i] += force;
      sections.moment[i] += moment;
      sections.tangent.axial[i] += axial;
      sections.tangent.coupling[i] += coupling;
      sections.tangent.bending[i] += bending;
    }
  }
}
