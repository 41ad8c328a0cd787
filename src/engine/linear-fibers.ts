import type { FiberLayer } from './fiber-layer.ts';
import type { SectionProperties } from './section-properties.ts';
import type { Sections } from './sections.ts';

// For each station, what its skipped fibers sum to: N and M at zero deformation, and the three tangents.
const FORCE = 0;
const MOMENT = 1;
const AXIAL = 2;
const COUPLING = 3;
const BENDING = 4;
// The deformations at which they were last checked, and the strain by which all were then clear of their lines' ends.
const CHECKED_STRAIN = 5;
const CHECKED_CURVATURE = 6;
const CLEARANCE = 7;
/** The distance from the axis to the farthest fiber. */
const REACH = 8;
const SIZE = 9;

/**
 * Most concrete fibers are cracked or elastic, and so on a straight line that they can move along with no change of
 * history. These are summed once for each station, and skip their kernel until one leaves its line. The sections'
 * forces are the same to round-off, but a skipped fiber's own strain and stress are out of date.
 */
export class LinearFibers {
  private readonly records: Float64Array;
  /** The layers that can skip fibers, and at each station those with the station's place in them. */
  private readonly layers: FiberLayer[];
  private readonly layersAt: { layer: FiberLayer; place: number }[][];

  constructor(layers: FiberLayer[], properties: SectionProperties[]) {
    this.layers = layers.filter(({ fibers }) => fibers.kernel.linearRange);
    this.layersAt = properties.map(() => []);
    for (const layer of this.layers)
      layer.stations.forEach((i, place) => this.layersAt[i].push({ layer, place }));
    this.records = new Float64Array(SIZE * properties.length);
    properties.forEach(({ reach }, i) => this.records.set([Infinity, reach], SIZE * i + CLEARANCE));
  }

  /** Sets the sections' forces and tangents to those of the skipped fibers, which the layers then add to. */
  start(sections: Sections): void {
    const { records } = this;
    const { axialForce, moment } = sections;
    const { axialStrain, curvature } = sections.local;
    const { axial, coupling, bending } = sections.tangent;
    for (let i = 0, at = 0; i < axialForce.length; i++, at += SIZE) {
      const strain = axialStrain[i];
      const kappa = curvature[i];
      const moved =
        Math.abs(strain - records[at + CHECKED_STRAIN]) +
        records[at + REACH] * Math.abs(kappa - records[at + CHECKED_CURVATURE]);
      if (moved >= records[at + CLEARANCE]) this.check(sections, i);
      const perStrain = (axial[i] = records[at + AXIAL]);
      const cross = (coupling[i] = records[at + COUPLING]);
      const perKappa = (bending[i] = records[at + BENDING]);
      axialForce[i] = records[at + FORCE] + perStrain * strain + cross * kappa;
      moment[i] = records[at + MOMENT] + cross * strain + perKappa * kappa;
    }
  }

  /** After a commit, takes in the fibers that are now on a line. */
  takeIn(): void {
    for (let k = 0; k < this.layers.length; k++) {
      const layer = this.layers[k];
      const { stations, first, end } = layer;
      for (let n = 0; n < stations.length; n++) {
        if (first[n] === end[n] || !layer.narrow(n)) continue;
        this.sum(stations[n]);
        this.records[SIZE * stations[n] + CLEARANCE] = 0;
      }
    }
  }

  /** Finds the clearance, and hands the fibers that have left their line back to their layers. */
  private check(sections: Sections, i: number): void {
    const { records } = this;
    const strain = (records[SIZE * i + CHECKED_STRAIN] = sections.local.axialStrain[i]);
    const kappa = (records[SIZE * i + CHECKED_CURVATURE] = sections.local.curvature[i]);
    let clearance = Infinity;
    let hasChanged = false;
    for (let k = 0; k < this.layersAt[i].length; k++) {
      const { layer, place } = this.layersAt[i][k];
      const { offsets, ranges, first, end } = layer;
      for (let strip = 0, at = 2 * place * offsets.length; strip < offsets.length; strip++, at += 2) {
        if (strip >= first[place] && strip < end[place]) continue;
        const own = strain - offsets[strip] * kappa;
        const below = own - ranges[at];
        const above = ranges[at + 1] - own;
        const room = below < above ? below : above;
        if (room <= 0) {
          layer.widen(place, strip, sections);
          hasChanged = true;
        } else if (room < clearance) clearance = room;
      }
    }
    records[SIZE * i + CLEARANCE] = clearance;
    if (hasChanged) this.sum(i);
  }

  private sum(i: number): void {
    let force = 0;
    let moment = 0;
    let axial = 0;
    let coupling = 0;
    let bending = 0;
    for (let k = 0; k < this.layersAt[i].length; k++) {
      const { layer, place } = this.layersAt[i][k];
      const { offsets, areas, first, end } = layer;
      const { strain, stress, tangent } = layer.fibers;
      for (let strip = 0, fiber = place * offsets.length; strip < offsets.length; strip++, fiber++) {
        if (strip >= first[place] && strip < end[place]) continue;
        const y = offsets[strip];
        const stiffness = tangent[fiber] * areas[strip];
        const pull = stress[fiber] * areas[strip] - stiffness * strain[fiber];
        force += pull;
        moment -= pull * y;
        axial += stiffness;
        coupling -= stiffness * y;
        bending += stiffness * y * y;
      }
    }
    const { records } = this;
    records[SIZE * i + FORCE] = force;
    records[SIZE * i + MOMENT] = moment;
    records[SIZE * i + AXIAL] = axial;
    records[SIZE * i + COUPLING] = coupling;
    records[SIZE * i + BENDING] = bending;
  }
}
