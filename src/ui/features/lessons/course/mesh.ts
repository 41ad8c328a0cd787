import { lossBetween } from '../../../../engine/measures/strength-loss.ts';
import { withValue } from '../../../../model/edit.ts';
import { need, type Claim } from '../claims.ts';
import type { Lesson } from '../lesson.ts';
import { amount, finestPair, measured, meshesOf, peakOf, resultOf, spread } from '../scene.ts';
import { column, failsEverSooner, hasRuns, MESHES, meshesAgree } from './shared.ts';

const samePeak: Claim = {
  says: 'The peak settles.',
  check(scene) {
    const { values, evidence } = measured(scene, finestPair(scene, 'local'), 'peakForce');
    return { holds: spread(values) < 0.03, evidence };
  },
};

const neverSoftens: Claim = {
  says: 'The column no longer loses strength.',
  check(scene) {
    const finest = meshesOf(scene, 'local', 1).at(-1)!;
    const [{ peakForce }, end] = [peakOf(finest), Math.abs(resultOf(finest).force.at(-1)!)];
    const evidence = `With ${finest.name} it peaks at ${amount(scene, peakForce, 'force')} and ends at ${amount(scene, end, 'force')}.`;
    return { holds: end > 0.98 * peakForce, evidence };
  },
};

const allMaterial: Claim = {
  says: 'The material alone loses strength.',
  check(scene) {
    const finest = meshesOf(scene, 'local', 1).at(-1)!;
    const { peakRow, loss } = peakOf(finest);
    const { row } = need(loss, `With ${finest.name}, the column never loses 20% of its strength.`);
    const { pDelta, material } = lossBetween(finest.model, resultOf(finest), peakRow, row);
    const [leaning, lost] = [pDelta, material].map((force) => amount(scene, force, 'force'));
    return {
      holds: pDelta === 0,
      evidence: `At 20% loss with ${finest.name}, the material has lost ${lost} and P-Δ ${leaning}.`,
    };
  },
};

const local = column({ methods: ['local'], meshes: MESHES });

export const mesh: Lesson = {
  id: 'mesh',
  title: 'Refine the mesh, lose the answer',
  summary:
    'A finer mesh should give a better answer. For this column it gives another one each time. Find the cause.',
  steps: [
    {
      id: 'refine',
      title: 'Refine the mesh',
      model: withValue(local, ['study', 'meshes'], [4]),
      intro:
        'A {400 mm} square column carries {2112 kN} and is pushed sideways. The model is an ordinary one, with 4 fiber elements.',
      question: 'You refine it to 8, 16 and 32 elements. What do the curves do?',
      choices: [
        'They close in on one curve',
        'They stay close up to the peak, then fan out',
        'They differ from the start',
      ],
      answer: 1,
      task: 'Type 4, 8, 16, 32 under Meshes, and press Enter.',
      control: 'study',
      action: { edit: [['study', 'meshes'], MESHES] },
      tried: hasRuns('local', 3),
      claims: [samePeak, failsEverSooner('local', 'Each finer mesh fails sooner.')],
      why: 'Strength converges, but ductility does not. You could get almost any drift capacity from this model by choosing the mesh.',
    },
    {
      id: 'unload',
      title: 'Remove the axial load',
      model: local,
      intro: 'The axial load keeps much of the section in compression, so its concrete crushes early.',
      question: 'With no axial load, what do the four meshes give?',
      choices: ['A wider fan', 'The same fan, lower down', 'One curve'],
      answer: 2,
      task: 'Drag the axial load down to 0.',
      control: 'axial',
      action: { edit: [['loading', 'axial'], 0] },
      tried: ({ model }) => model.loading.axial < 0.05 * local.loading.axial,
      claims: [neverSoftens, meshesAgree('local', 'The meshes now agree.')],
      why: 'While a section hardens, bending it further takes more moment, so its neighbors must bend more too. The hinge spreads by itself, and any fine mesh finds it.',
    },
    {
      id: 'p-delta',
      title: 'Is it P-Δ?',
      model: local,
      intro:
        'The load is back. It does two things: it crushes the concrete, and it leans on the swaying column (P-Δ).',
      question: 'Keep the load, but switch P-Δ off. Does the fan close?',
      choices: ['Yes: P-Δ was the cause', 'No: the cause is in the material'],
      answer: 1,
      task: 'Set the geometry to Linear.',
      control: 'transformation',
      action: { edit: [['column', 'transformation'], 'Linear'] },
      tried: ({ model }) => model.column.transformation === 'Linear',
      claims: [allMaterial, failsEverSooner('local', 'Each finer mesh still fails sooner.')],
      why: 'P-Δ tilts every curve alike. The fan comes from softening: a section that carries less moment as it bends more. The stress-strain law says how it softens, but not over what length.',
    },
    {
      id: 'cure',
      title: 'Give it a length',
      model: local,
      intro:
        'A nonlocal model supplies that length. Its concrete is damaged by the strain averaged over {400 mm} each way.',
      question: 'The same load and the same four meshes. What now?',
      choices: [
        'The column stops losing strength',
        'It loses strength, and the fine meshes agree',
        'The fan stays',
      ],
      answer: 1,
      task: 'Tick Nonlocal above the plots.',
      action: {
        edit: [
          ['study', 'methods'],
          ['local', 'nonlocal'],
        ],
      },
      tried: hasRuns('nonlocal', 1),
      claims: [
        meshesAgree('nonlocal', 'The nonlocal meshes agree.'),
        {
          says: 'The column still fails, now at one drift.',
          check(scene) {
            const { values, evidence } = measured(scene, finestPair(scene, 'nonlocal'), 'lossDrift');
            return { holds: spread(values) < 0.03, evidence };
          },
        },
      ],
      why: 'Softening is real, and the model keeps it. But the length over which it acts is now an input, and no longer an accident of the mesh.',
    },
  ],
};
