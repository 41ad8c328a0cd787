// The color of the drawn column: a level for each band across the depth of each station.
import { Replay } from '../../../engine/recorders/replay.ts';
import type { Result } from '../../../engine/result.ts';
import { stationsOf, type Station } from '../../../engine/stations.ts';
import { stepCount } from '../../../model/protocol.ts';
import type { Model, Section } from '../../../model/types.ts';
import { sectionFaces } from '../../results/runCurves.ts';
import { MIN_DAMAGE } from '../../../study/replay/fiber-states.ts';
import { ReplayCache } from '../../../study/replay/replay-cache.ts';
import { stripsAt } from '../../../study/replay/strips.ts';

export const BANDS = 14;

/** Where each level begins. The scale is the same for every run, so that runs can be compared by eye. */
export const STRAIN_LEVELS = [0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05];
export const DAMAGE_LEVELS = [MIN_DAMAGE, 0.15, 0.3, 0.45, 0.6, 0.75, 0.9];

/** `BANDS` for each station in turn, by rising y. Negative is compression or damage, positive is tension. */
export type Levels = Int8Array;

function levelOf(size: number, starts: number[]): number {
  let level = 0;
  while (size >= starts[level]) level++;
  return level;
}

/** The middle of each band, measured from the area centroid. */
function bandOffsets(section: Section): number[] {
  const { y, centroid } = sectionFaces(section);
  return Array.from({ length: BANDS }, (_, i) => y[0] + ((i + 0.5) / BANDS) * (y[1] - y[0]) - centroid);
}

export function strainLevels(stations: Station[], result: Result, row: number): Levels {
  const levels = new Int8Array(stations.length * BANDS);
  stations.forEach(({ section }, i) =>
    bandOffsets(section).forEach((offset, band) => {
      const strain = result.axialStrain[row][i] - offset * result.curvature[row][i];
      levels[i * BANDS + band] = Math.sign(strain) * levelOf(Math.abs(strain), STRAIN_LEVELS);
    }),
  );
  return levels;
}

/** Each band shows the concrete nearest to it: the core where there is core, and the cover outside it. */
function bandStrips(model: Model, section: Section) {
  const concrete = stripsAt(model, section).filter(({ family }) => family === 'concrete');
  const main = concrete.filter(({ isMain }) => isMain);
  const outside = ({ offset }: { offset: number }) =>
    !(offset >= main[0]?.offset && offset <= main.at(-1)!.offset);
  const shown = concrete.filter((strip) => strip.isMain || outside(strip));
  if (shown.length === 0) return [];
  return bandOffsets(section).map((at) =>
    shown.reduce((best, strip) => (Math.abs(strip.offset - at) < Math.abs(best.offset - at) ? strip : best)),
  );
}

export function replayDamage(model: Model, result: Result): ReplayCache<Levels> {
  const stations = stationsOf(model);
  const replay = new Replay(model, result, stations, [...stations.keys()]);
  const bands = new Map(
    [...new Set(stations.map((one) => one.section))].map((own) => [own, bandStrips(model, own)]),
  );
  // A level takes one byte, where a number takes eight.
  return new ReplayCache(stepCount(model.loading) + 1, (stations.length * BANDS) / 8, (row) => {
    const { layers } = replay.seek(row);
    const levels = new Int8Array(stations.length * BANDS);
    for (const [section, strips] of bands) {
      const own = layers.filter((layer) => stations[layer.stations[0]].section === section);
      strips.forEach(({ group, place }, band) => {
        const { stations: indices, offsets, fibers } = own[group];
        indices.forEach((station, n) => {
          levels[station * BANDS + band] = -levelOf(fibers.damage(n * offsets.length + place), DAMAGE_LEVELS);
        });
      });
    }
    return levels;
  });
}

export function levelColor(level: number): string {
  const share = (100 * Math.abs(level)) / STRAIN_LEVELS.length;
  return `color-mix(in oklab, var(${level < 0 ? '--compression' : '--tension'}) ${share.toFixed(0)}%, var(--concrete-1))`;
}
