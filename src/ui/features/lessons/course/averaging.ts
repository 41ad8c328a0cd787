import { averagingWeights } from '../../../../engine/averaging.ts';
import { inspect } from '../../../results/inspection.ts';
import { need, type Claim } from '../claims.ts';
import type { Lesson } from '../lesson.ts';
import {
  amount,
  inspectedIn,
  listed,
  measured,
  meshesOf,
  percent,
  resultOf,
  runsOf,
  type Scene,
} from '../scene.ts';
import { column, PLAY, played } from './shared.ts';

/** The window of the picked station on the coarsest mesh, and on the inspected one. */
function windows(scene: Scene) {
  const [coarsest] = meshesOf(scene, 'nonlocal');
  const { shown } = inspectedIn(scene);
  need(shown.method === 'nonlocal' && shown !== coarsest, 'Pick a finer nonlocal mesh.');
  return [coarsest, shown].map(({ run, name, color }) => {
    const { stations, station, weights } = inspect(run, scene.view.selection, color, scene.view.units);
    const inside = stations.filter((_, i) => weights[i] !== 0);
    const length = inside.reduce((sum, { weight }) => sum + weight, 0);
    return { name, count: inside.length, length, own: weights[station] };
  });
}

const sameReach: Claim = {
  says: 'The window keeps its length.',
  check(scene) {
    const [coarse, fine] = windows(scene);
    const words = [coarse, fine].map(({ length, name }) => `${amount(scene, length, 'length')} with ${name}`);
    return {
      holds: Math.abs(fine.length / coarse.length - 1) < 0.25,
      evidence: `Its stations stand for ${listed(words)}.`,
    };
  },
};

const smallerSay: Claim = {
  says: 'It holds more stations, and each counts for less.',
  check(scene) {
    const [coarse, fine] = windows(scene);
    const evidence = `It goes from ${coarse.count} to ${fine.count} stations, and the picked one’s weight from ${percent(coarse.own)} to ${percent(fine.own)}.`;
    return { holds: fine.count > coarse.count && fine.own < coarse.own, evidence };
  },
};

/** The local and the averaged curvature, in size, at the station nearest to `reach` times R. */
function curvatures(scene: Scene, reach: number) {
  const { stations, result, row } = inspectedIn(scene);
  const { nonlocalLength } = stations[0];
  need(nonlocalLength > 0, 'The inspected run is not nonlocal.');
  need(row > 0, 'The push has not begun.');
  const distances = stations.map(({ height }) => Math.abs(height - reach * nonlocalLength));
  const station = distances.indexOf(Math.min(...distances));
  const profile = result.curvature[row];
  const mean = averagingWeights(stations, station).reduce((sum, weight, i) => sum + weight * profile[i], 0);
  const [local, nonlocal] = [Math.abs(profile[station]), Math.abs(mean)];
  const [own, averaged] = [local, nonlocal].map((value) => amount(scene, value, 'curvature'));
  const evidence = `At ${amount(scene, stations[station].height, 'length')}, the curvature is ${own} and its average ${averaged}.`;
  return { local, nonlocal, evidence };
}

function averageIs(side: 'lower' | 'higher', reach: number, says: string): Claim {
  return {
    says,
    check(scene) {
      const { local, nonlocal, evidence } = curvatures(scene, reach);
      return { holds: side === 'lower' ? nonlocal < local : nonlocal > local, evidence };
    },
  };
}

/** One measure of the local and the nonlocal run on the inspected mesh. */
function bothWays(scene: Scene, key: 'hingeLength' | 'peakCurvature') {
  const { value } = inspectedIn(scene).shown;
  const [local, nonlocal] = (['local', 'nonlocal'] as const).map((method) => {
    const twin = need(
      runsOf(scene, method).find((one) => one.value === value),
      'It takes a local and a nonlocal run.',
    );
    resultOf(twin);
    return measured(scene, [twin], key);
  });
  const evidence = `Local: ${local.amounts[0]}. Nonlocal: ${nonlocal.amounts[0]}.`;
  return { ratio: nonlocal.values[0] / local.values[0], evidence };
}

export const averaging: Lesson = {
  id: 'averaging',
  title: 'What averaging does',
  summary: 'See the window, hold a station’s own strain against its average, and watch the hinge spread.',
  steps: [
    {
      id: 'window',
      title: 'The window',
      model: column({ methods: ['nonlocal'], meshes: [8, 16, 32] }),
      view: { view: 'inspect', selection: { run: 8, height: 0.5 } },
      intro:
        'A station is a point at which a section is computed. Each one averages the strains around it. The shaded band is its window, and the bars are the weights.',
      question: 'You go from 8 elements to 32. What happens to the window?',
      choices: ['It shrinks with the elements', 'It keeps its length, and holds more stations', 'It grows'],
      answer: 1,
      task: 'Pick 32 elements above the cards.',
      action: { view: { selection: { run: 32, height: 0.5 } } },
      tried: ({ view }) => view.selection.run !== 8,
      claims: [sameReach, smallerSay],
      why: 'The window reaches R each way, whatever the mesh. A finer mesh only computes the same average more exactly.',
    },
    {
      id: 'lag',
      title: 'Local against nonlocal',
      model: column({ methods: ['nonlocal'], meshes: [16] }),
      view: { view: 'inspect', scrub: 0 },
      intro: 'Each fiber now has two strains. Its own strain loads it, and the averaged strain damages it.',
      question:
        'Once the hinge has formed, how does the average at the base compare with the base’s own curvature?',
      choices: ['It is smaller', 'It is the same', 'It is larger'],
      answer: 0,
      task: 'Press play, and watch the two curves over the height.',
      action: PLAY,
      tried: played,
      claims: [
        averageIs('lower', 0, 'At the base, the average lags behind.'),
        averageIs('higher', 1, 'Higher up, it runs ahead.'),
      ],
      why: 'The base is damaged less than its own strain would have it, so it holds its moment: see “If local” in the Fiber card. That keeps its neighbors loaded, and they take their share of the bending.',
    },
    {
      id: 'spread',
      title: 'The hinge spreads',
      model: column({ methods: ['local', 'nonlocal'], meshes: [16] }, 0.03),
      view: { view: 'inspect', selection: { method: 'local', shading: 'damage' } },
      intro:
        'This is the local model at 3% drift, colored by damage. The worst of it lies in one thin slice.',
      question: 'At the same drift, how far does the nonlocal model bend its base?',
      choices: ['Further', 'As far', 'Less than half as far'],
      answer: 2,
      task: 'Pick Nonlocal above the cards.',
      action: { view: { selection: { method: 'nonlocal', shading: 'damage' } } },
      tried: ({ view }) => view.selection.method === 'nonlocal',
      claims: [
        {
          says: 'The hinge is more than twice as long.',
          check(scene) {
            const { ratio, evidence } = bothWays(scene, 'hingeLength');
            return { holds: ratio > 2, evidence };
          },
        },
        {
          says: 'Its peak curvature is less than half.',
          check(scene) {
            const { ratio, evidence } = bothWays(scene, 'peakCurvature');
            return { holds: ratio < 0.5, evidence };
          },
        },
      ],
      why: 'A given drift needs about the same hinge rotation, which is curvature times length. Spread it over a longer hinge, and each section bends less.',
    },
  ],
};
