import type { Station } from './stations.ts';

/** Section deformations, one of each for every station. */
export interface Deformations {
  readonly axialStrain: Float64Array;
  readonly curvature: Float64Array;
}

export function createDeformations(stations: number): Deformations {
  return { axialStrain: new Float64Array(stations), curvature: new Float64Array(stations) };
}

export function copyDeformations(from: Deformations, to: Deformations): void {
  to.axialStrain.set(from.axialStrain);
  to.curvature.set(from.curvature);
}

function bell(distance: number, radius: number): number {
  return Math.max(0, 1 - (distance / radius) ** 2) ** 2;
}

/** A station's window among those of its member: `first` to before `end`, and the sum of its raw weights. */
function windowOf(member: Station[], place: number): { first: number; end: number; total: number } {
  const { height, nonlocalLength, weight } = member[place];
  const inside = (other?: Station) => other && Math.abs(other.height - height) < nonlocalLength;
  let [first, end, total] = [place, place + 1, 0];
  while (inside(member[first - 1])) first--;
  while (inside(member[end])) end++;
  for (let j = first; j < end; j++)
    total += member[j].weight * bell(member[j].height - height, nonlocalLength);
  // High Newton-Cotes rules have negative weights, which can cancel in a narrow window.
  return total > 1e-6 * Math.abs(weight) ? { first, end, total } : { first: place, end: place + 1, total };
}

/** α_ij for station i: one weight for every station, summing to 1. */
export function averagingWeights(stations: Station[], index: number): number[] {
  const station = stations[index];
  const member = stations.filter((other) => other.member === station.member);
  const { first, end, total } = windowOf(member, member.indexOf(station));
  if (end - first === 1) return stations.map((other) => (other === station ? 1 : 0));
  const { height, nonlocalLength } = station;
  return stations.map((other) =>
    other.member === station.member
      ? (other.weight * bell(other.height - height, nonlocalLength)) / total
      : 0,
  );
}

/** Neighboring stations that share an origin, so that the powers of t stay near 1 and lose no digits. */
interface Block {
  /** The stations in any of the block's windows, with their weights and t = (x − origin)/R. */
  sources: Int32Array;
  weights: Float64Array;
  t: Float64Array;
  /** The block's own stations, with their windows as places in `sources`. */
  targets: Int32Array;
  firsts: Int32Array;
  ends: Int32Array;
  /** For each target, the five coefficients of its normalized kernel as a polynomial in t. */
  coefficients: Float64Array;
}

function blocksOf(stations: Station[], memberId: number): Block[] {
  const indices = stations.flatMap((station, i) => (station.member === memberId ? [i] : []));
  const member = indices.map((i) => stations[i]);
  const windows = member
    .map((station, place) => ({ station, index: indices[place], ...windowOf(member, place) }))
    .filter(({ first, end }) => end - first > 1);

  const groups: (typeof windows)[] = [];
  for (const window of windows) {
    const opener = groups.at(-1)?.[0].station;
    const { height, nonlocalLength } = window.station;
    if (opener?.nonlocalLength === nonlocalLength && height - opener.height < 4 * nonlocalLength) {
      groups.at(-1)!.push(window);
    } else groups.push([window]);
  }

  return groups.map((group) => {
    const [bottom, top] = [group[0], group.at(-1)!];
    const origin = (bottom.station.height + top.station.height) / 2;
    const tOf = (station: Station) => (station.height - origin) / bottom.station.nonlocalLength;
    const sources = member.slice(bottom.first, top.end);
    const coefficients = group.flatMap(({ station, total }) => {
      const c = tOf(station); // (1 − (t − c)²)², by rising powers of t
      return [(1 - c * c) ** 2, 4 * c * (1 - c * c), 6 * c * c - 2, -4 * c, 1].map((value) => value / total);
    });
    return {
      sources: Int32Array.from(indices.slice(bottom.first, top.end)),
      weights: Float64Array.from(sources, (station) => station.weight),
      t: Float64Array.from(sources, tOf),
      targets: Int32Array.from(group, (window) => window.index),
      firsts: Int32Array.from(group, (window) => window.first - bottom.first),
      ends: Int32Array.from(group, (window) => window.end - bottom.first),
      coefficients: Float64Array.from(coefficients),
    };
  });
}

/** The kernel is a polynomial, so five running moments slide along the member in linear time. */
function averageBlock(block: Block, field: Float64Array, average: Float64Array, lastStation: number): void {
  const { sources, weights, t, targets, firsts, ends, coefficients: c } = block;
  let m0 = 0;
  let m1 = 0;
  let m2 = 0;
  let m3 = 0;
  let m4 = 0;
  for (let n = 0, first = 0, end = 0; n < targets.length && targets[n] <= lastStation; n++) {
    while (end < ends[n] || first < firsts[n]) {
      const entering = end < ends[n];
      const j = entering ? end++ : first++;
      let term = (entering ? weights[j] : -weights[j]) * field[sources[j]];
      m0 += term;
      m1 += term *= t[j];
      m2 += term *= t[j];
      m3 += term *= t[j];
      m4 += term * t[j];
    }
    const at = 5 * n;
    average[targets[n]] = c[at] * m0 + c[at + 1] * m1 + c[at + 2] * m2 + c[at + 3] * m3 + c[at + 4] * m4;
  }
}

export class Averaging {
  /** 1 where a station's window holds another station. Elsewhere the average is the value itself. */
  readonly isAveraged: Uint8Array;
  private readonly blocks: Block[];

  constructor(stations: Station[]) {
    const members = new Set(stations.map((station) => station.member));
    this.blocks = [...members].flatMap((member) => blocksOf(stations, member));
    this.isAveraged = new Uint8Array(stations.length);
    for (const { targets } of this.blocks) for (const i of targets) this.isAveraged[i] = 1;
  }

  /** Above `lastStation` the result is not to be used. */
  apply(local: Deformations, nonlocal: Deformations, lastStation = this.isAveraged.length - 1): void {
    for (let i = 0; i <= lastStation; i++) {
      nonlocal.axialStrain[i] = local.axialStrain[i];
      nonlocal.curvature[i] = local.curvature[i];
    }
    for (let n = 0; n < this.blocks.length; n++) {
      averageBlock(this.blocks[n], local.axialStrain, nonlocal.axialStrain, lastStation);
      averageBlock(this.blocks[n], local.curvature, nonlocal.curvature, lastStation);
    }
  }
}
