import { LIMITS } from '../../../model/limits.ts';
import { TRANSFORMATIONS, type Formulation, type Transformation } from '../../../model/types.ts';
import { FatalError, quoted } from '../../tcl/errors.ts';
import { refusal, type CommandTable, type Context } from './command.ts';
import { distance, type Beam, type Domain } from './domain.ts';
import {
  readHinges,
  readIntegration,
  readPointsAndSection,
  readRule,
  type Integration,
} from './integration.ts';
import { isNumber, Words } from './words.ts';

type Body = Omit<Beam, 'tag' | 'nodes' | 'mass' | 'place'>;
type Reader = (words: Words, context: Context, length: number) => Body;

const readTransformation = (words: Words, domain: Domain) => words.find(domain.transformations, 'geomTransf');

/** After the transformation: a `beamIntegration` tag, or a rule with its values, in quotes or not. */
function readNamedIntegration(words: Words, { domain, host }: Context, length: number): Integration {
  if (isNumber(words.next)) {
    const { type, words: own } = words.find(domain.integrations, 'beamIntegration');
    return readIntegration(new Words('beamIntegration', [type, ...own.left], own.place), domain, length);
  }
  if (!/\s/.test(words.next ?? '')) return readIntegration(words, domain, length);
  return readIntegration(
    new Words(words.command, host.items(words.text('rule')), words.place),
    domain,
    length,
  );
}

const conventional =
  (formulation: Formulation): Reader =>
  (words, context, length) => {
    const { domain } = context;
    const [, second, third] = words.left;
    if (second === '-sections' || (isNumber(second) && isNumber(third))) {
      const integration = readPointsAndSection(
        words,
        domain,
        formulation === 'force' ? 'Lobatto' : 'Legendre',
      );
      return { formulation, ...integration, transformation: readTransformation(words, domain) };
    }
    const transformation = readTransformation(words, domain);
    return { formulation, transformation, ...readNamedIntegration(words, context, length) };
  };

const nonlocal: Reader = (words, { domain }) => ({
  formulation: 'displacement',
  ...readPointsAndSection(words, domain, 'Legendre'),
  transformation: readTransformation(words, domain),
  nonlocal: { member: isNumber(words.next) ? words.integer('member id') : 1, length: 0 },
});

const elastic: Reader = (words, { domain }) => {
  const bySection = !isNumber(words.left[2]);
  if (bySection) {
    return {
      section: words.find(domain.sections, 'section'),
      transformation: readTransformation(words, domain),
    };
  }
  const [area, modulus, inertia] = ['A', 'E', 'Iz'].map((what) => String(words.number(what)));
  const own = new Words(words.command, [modulus, area, inertia], words.place);
  const section = { tag: 0, type: 'Elastic', words: own, parts: [] };
  return { section, transformation: readTransformation(words, domain) };
};

const withHinges: Reader = (words, { domain }, length) => {
  const integration = readHinges(words, domain, length);
  for (const what of ['E', 'A', 'Iz']) words.number(what);
  return { formulation: 'force', ...integration, transformation: readTransformation(words, domain) };
};

const BEAMS = new Map<string, Reader>([
  ['NLDispBeamColumn2d', nonlocal],
  ['dispBeamColumn', conventional('displacement')],
  ['forceBeamColumn', conventional('force')],
  ['nonlinearBeamColumn', conventional('force')],
  ['beamWithHinges', withHinges],
  ['elasticBeamColumn', elastic],
]);
const SPRINGS = ['zeroLength', 'zeroLengthSection', 'zeroLengthND', 'twoNodeLink'];

function readOptions(words: Words, beam: Beam): void {
  for (;;) {
    if (words.take('-mass')) beam.mass.perLength = words.number('mass per length');
    else if (words.take('-cMass')) beam.mass.consistent = true;
    else if (words.take('-lMass')) beam.mass.consistent = false;
    else if (words.take('-iter', '-subdivide')) words.numbers();
    else if (beam.rule && words.take('-integration')) beam.rule.integration = readRule(words);
    else if (beam.nonlocal && words.take('-nllength')) beam.nonlocal.length = words.number('nonlocal length');
    else return words.end();
  }
}

/** A frame is refused at its first girder, before the rest of its script can fail for a lesser reason. */
function checkInLine({ tag, nodes }: Beam, first: Beam, words: Words): void {
  const [[x0, y0], [x1, y1]] = first.nodes.map(({ at }) => at);
  const length = distance(...first.nodes);
  for (const node of nodes) {
    const offset = ((node.at[0] - x0) * (y1 - y0) - (node.at[1] - y0) * (x1 - x0)) / length;
    if (Math.abs(offset) > 1e-6 * (length + distance(node, first.nodes[0]))) {
      throw refusal(`element ${tag} is out of line with element ${first.tag}, as in a frame`, words);
    }
  }
}

function element(words: Words, context: Context): void {
  const { nodes: known, beams, ties } = context.domain;
  const type = words.type([...BEAMS.keys(), ...SPRINGS]);
  const read = BEAMS.get(type);
  if (!read && !SPRINGS.includes(type)) {
    throw refusal(`the element ${quoted(type)} is none of ${[...BEAMS.keys()].join(', ')}`, words);
  }
  const { place } = words;
  const tag = words.integer('tag');
  const nodes: Beam['nodes'] = [words.find(known, 'node'), words.find(known, 'node')];
  if (!read) return void ties.push({ nodes, dofs: [0, 1, 2], spring: `${type} ${tag}`, place });
  if (beams.has(tag)) throw words.error(tag, 'is the tag of an earlier element');
  const length = distance(...nodes);
  if (length === 0) throw words.error(tag, 'has both its nodes at one point');
  const beam = {
    tag,
    nodes,
    place,
    mass: { perLength: 0, consistent: false },
    ...read(words, context, length),
  };
  readOptions(words, beam);
  checkInLine(beam, beams.values().next().value ?? beam, words);
  if (beams.set(tag, beam).size > LIMITS.elements) {
    throw new FatalError(`the column passes the limit of ${LIMITS.elements} elements.`);
  }
}

export const elementCommands: CommandTable = {
  element,
  geomTransf(words, { domain }) {
    const type = words.type(TRANSFORMATIONS).replace('LinearWithPDelta', 'PDelta') as Transformation;
    if (!TRANSFORMATIONS.includes(type)) throw words.error(type, `is none of ${TRANSFORMATIONS.join(', ')}`);
    domain.define(domain.transformations, words.integer('tag'), type, words);
    if (words.after('-jntOffset')?.numbers().some(Boolean)) {
      domain.notices.add(
        'ignored',
        'Joint offsets are left out: elements run from node to node.',
        words.place,
      );
    }
  },
  beamIntegration(words, { domain }) {
    const [type, tag] = [words.type(), words.integer('tag')];
    domain.define(domain.integrations, tag, { tag, type, words }, words);
  },
  getEleTags: (_, { domain }) => [...domain.beams.keys()].join(' '),
  eleNodes: (words, { domain }) =>
    words
      .find(domain.beams, 'element')
      .nodes.map(({ tag }) => tag)
      .join(' '),
};
