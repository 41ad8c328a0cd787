import type { Deformations } from './averaging.ts';
import { FiberBatch } from './materials/fiber-batch.ts';
import type { StripGroup } from './section-properties.ts';
import type { Sections } from './sections.ts';

/** A fiber nearer than this strain to the end of its line may be loading past it. */
const RANGE_MARGIN = 1e-12;

/** One material's fibers at all the stations that share a section, station after station. */
export class FiberLayer {
  readonly stations: Int32Array;
  readonly offsets: Float64Array;
  readonly areas: Float64Array;
  readonly fibers: FiberBatch;
  /** Each station's active strips are `first` to before `end`. Those to either side are left to `LinearFibers`. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  /** The least and the largest strain of each skipped fiber's line. */
  readonly ranges: Float64Array;
  private hasSkipped = false;

  constructor({ material, offsets, areas }: StripGroup, stations: Int32Array) {
    this.stations = stations;
    this.offsets = offsets;
    this.areas = areas;
    this.fibers = new FiberBatch(material, stations.length * offsets.length);
    this.first = new Int32Array(stations.length);
    this.end = new Int32Array(stations.length).fill(offsets.length);
    this.ranges = new Float64Array(2 * this.fibers.count);
  }

  /** Updates the active fibers, and adds their forces and tangents to those of the sections. */
  addTo(sections: Sections): void {
    const { stations, offsets, first, end, fibers, hasSkipped } = this;
    const { strain, nonlocalStrain } = fibers;
    const { axialStrain, curvature } = sections.local;
    const { axialStrain: meanAxialStrain, curvature: meanCurvature } = sections.nonlocal;
    for (let n = 0, base = 0; n < stations.length; n++, base += offsets.length) {
      const from = first[n];
      const to = end[n];
      if (from === to) continue;
      const i = stations[n];
      const center = axialStrain[i];
      const kappa = curvature[i];
      const meanCenter = meanAxialStrain[i];
      const meanKappa = meanCurvature[i];
      for (let strip = from, fiber = base + from; strip < to; strip++, fiber++) {
        const y = offsets[strip];
        strain[fiber] = center - y * kappa;
        nonlocalStrain[fiber] = meanCenter - y * meanKappa;
      }
      if (hasSkipped) fibers.update(base + from, base + to);
    }
    if (!hasSkipped) fibers.update(0, fibers.count);
    this.sum(sections);
  }

  /** Skips the strips at either side of a station's active ones that are on a line, and says whether there were any. */
  narrow(n: number): boolean {
    const { first, end } = this;
    const base = n * this.offsets.length;
    const active = end[n] - first[n];
    while (first[n] < end[n] && this.skipIfLinear(base + end[n] - 1)) end[n]--;
    while (first[n] < end[n] && this.skipIfLinear(base + first[n])) first[n]++;
    return end[n] - first[n] < active;
  }

  /** Widens a station's active strips to take in this one. */
  widen(n: number, strip: number, { committedLocal, committedNonlocal }: Sections): void {
    const { first, end } = this;
    if (first[n] === end[n]) first[n] = end[n] = strip;
    while (strip < first[n]) this.catchUp(n, --first[n], committedLocal, committedNonlocal);
    while (strip >= end[n]) this.catchUp(n, end[n]++, committedLocal, committedNonlocal);
  }

  private skipIfLinear(fiber: number): boolean {
    const { fibers, ranges } = this;
    if (!fibers.kernel.linearRange!(fibers, fiber, ranges)) return false;
    const strain = fibers.strain[fiber];
    if (!(strain > ranges[2 * fiber] + RANGE_MARGIN && strain < ranges[2 * fiber + 1] - RANGE_MARGIN))
      return false;
    fibers.hold(fiber);
    return (this.hasSkipped = true);
  }

  /** Takes a skipped fiber along its line to the converged state, which its next step starts from. */
  private catchUp(n: number, strip: number, local: Deformations, nonlocal: Deformations): void {
    const { fibers, offsets } = this;
    const i = this.stations[n];
    const fiber = n * offsets.length + strip;
    fibers.strain[fiber] = local.axialStrain[i] - offsets[strip] * local.curvature[i];
    fibers.nonlocalStrain[fiber] = nonlocal.axialStrain[i] - offsets[strip] * nonlocal.curvature[i];
    fibers.update(fiber, fiber + 1);
    fibers.commitOne(fiber);
  }

  private sum(sections: Sections): void {
    const { stations, offsets, areas, first, end } = this;
    const { stress, tangent, nonlocalTangent } = this.fibers;
    const { axialForce: forces, moment: moments } = sections;
    const { axial: axials, coupling: couplings, bending: bendings } = sections.tangent;
    for (let n = 0, base = 0; n < stations.length; n++, base += offsets.length) {
      const from = first[n];
      const to = end[n];
      if (from === to) continue;
      const i = stations[n];
      let force = 0;
      let moment = 0;
      let axial = 0;
      let coupling = 0;
      let bending = 0;
      for (let strip = from, fiber = base + from; strip < to; strip++, fiber++) {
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
