// The deformed column on paper, in pixels.
import type { Station } from '../../../engine/stations.ts';
import { sectionFaces } from '../../results/runCurves.ts';
import type { Centerline } from '../../../study/replay/centerline.ts';
import { BANDS, type Levels } from './shading.ts';

/** Where the foot of the column's axis is, and the pixels for a unit of height, of depth and of sway. */
export interface Paper {
  x: number;
  y: number;
  height: number;
  depth: number;
  sway: number;
}

/** A cut across the column: the point of its axis, and its tilt. */
interface Cut {
  x: number;
  y: number;
  tilt: number;
}

export function cutAt(centerline: Centerline, element: number, position: number, paper: Paper): Cut {
  const { height, sway, slope } = centerline(element, position);
  return {
    x: paper.x + sway * paper.sway,
    y: paper.y - height * paper.height,
    tilt: Math.atan((slope * paper.sway) / paper.height),
  };
}

/** A point of a cut, at a share of the way from the section's least y to its greatest, which lies toward −X. */
function across({ x, y, tilt }: Cut, { section }: Station, share: number, paper: Paper): string {
  const { y: faces, centroid } = sectionFaces(section);
  const arm = (centroid - faces[0] - share * (faces[1] - faces[0])) * paper.depth;
  return `${(x + arm * Math.cos(tilt)).toFixed(1)} ${(y + arm * Math.sin(tilt)).toFixed(1)}`;
}

/** A line across the column at a station, or at another position in its element. */
export function crossLine(
  centerline: Centerline,
  station: Station,
  paper: Paper,
  position = station.position,
) {
  const cut = cutAt(centerline, station.element, position, paper);
  return `M${across(cut, station, 0, paper)}L${across(cut, station, 1, paper)}`;
}

/** The cuts below and above the slab that each station stands for. */
function slabsOf(centerline: Centerline, stations: Station[], paper: Paper): [Cut, Cut][] {
  return stations.map(({ element, position }, i) => {
    const edge = (other: Station | undefined, end: number) =>
      cutAt(centerline, element, other?.element === element ? (other.position + position) / 2 : end, paper);
    return [edge(stations[i - 1], 0), edge(stations[i + 1], 1)];
  });
}

/** The column's outline, and one path for each level of its shading, the strongest last. */
export function columnPaths(centerline: Centerline, stations: Station[], levels: Levels, paper: Paper) {
  const slabs = slabsOf(centerline, stations, paper);
  const fills = new Map<number, string>();
  slabs.forEach(([below, above], i) => {
    const at = (cut: Cut, band: number) => across(cut, stations[i], band / BANDS, paper);
    for (let from = 0, to = 1; from < BANDS; from = to++) {
      const level = levels[i * BANDS + from];
      while (to < BANDS && levels[i * BANDS + to] === level) to++;
      const cell = `M${at(below, from)}L${at(below, to)}L${at(above, to)}L${at(above, from)}Z`;
      if (level !== 0) fills.set(level, (fills.get(level) ?? '') + cell);
    }
  });
  const face = (share: number) =>
    slabs.flatMap((cuts, i) => cuts.map((cut) => across(cut, stations[i], share, paper)));
  return {
    outline: `M${[...face(0), ...face(1).reverse()].join('L')}Z`,
    fills: [...fills].sort(([a], [b]) => Math.abs(a) - Math.abs(b)),
  };
}

/** The largest whole magnification, of a few round ones, that keeps the largest sway within `room`. */
export function magnification(largestSway: number, room: number): number {
  return [100, 50, 20, 10, 5, 3, 2].find((times) => times * largestSway <= room) ?? 1;
}
