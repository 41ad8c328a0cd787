// Set-ups and claims that several lessons use.
import { benchmark } from '../../../../model/examples/benchmark.ts';
import type { Method, Model, Study } from '../../../../model/types.ts';
import { AGREEMENT } from '../../../../study/verdict.ts';
import type { Claim } from '../claims.ts';
import {
  falling,
  finestPair,
  gapBetween,
  measured,
  meshesOf,
  percent,
  runsOf,
  type Scene,
} from '../scene.ts';

export const MESHES = [4, 8, 16, 32];

/** The benchmark column with this study, pushed to this drift. */
export function column(study: Study, drift = 0.04): Model {
  return {
    ...benchmark,
    study,
    loading: { ...benchmark.loading, targets: [drift * benchmark.column.length] },
  };
}

export const PLAY = { view: { playing: true } };

export const played = ({ view }: Scene) => view.scrub > 0.9;
export const hasRuns = (method: Method, least: number) => (scene: Scene) =>
  runsOf(scene, method).length >= least;

export function meshesAgree(method: Method, says: string): Claim {
  return {
    says,
    check(scene) {
      const [coarse, fine] = finestPair(scene, method);
      const gap = gapBetween(coarse, fine);
      const evidence = `${coarse.value} and ${fine.name} differ by at most ${percent(gap)} of the peak force.`;
      return { holds: gap <= AGREEMENT.force, evidence };
    },
  };
}

export function failsEverSooner(method: Method, says: string): Claim {
  return {
    says,
    check(scene) {
      const { values, evidence } = measured(scene, meshesOf(scene, method), 'lossDrift');
      return { holds: falling(values, 0.02), evidence };
    },
  };
}
