import { formatNumeric } from '../../tcl/numbers.ts';
import { readDof, refusal, type CommandTable } from './command.ts';
import type { Domain, ScriptNode } from './domain.ts';
import { isNumber, type Words } from './words.ts';

function restrain(nodes: ScriptNode[], words: Words): void {
  const flags = ['X', 'Y', 'rotation'].map((dof) => words.integer(`restraint in ${dof}`) !== 0);
  for (const node of nodes) node.fixed = node.fixed.map((fixed, dof) => fixed || flags[dof]);
}

const fixAlong =
  (axis: 0 | 1): CommandTable[string] =>
  (words, { domain, host }) => {
    const level = words.number('coordinate');
    host.spend(domain.nodes.size / 8);
    const nodes = [...domain.nodes.values()].filter(({ at }) => Math.abs(at[axis] - level) < 1e-10);
    restrain(nodes, words);
  };

function tie(domain: Domain, words: Words, readDofs: () => number[]): void {
  const nodes = [words.find(domain.nodes, 'node'), words.find(domain.nodes, 'node')] as const;
  domain.ties.push({ nodes: [...nodes], dofs: readDofs(), place: words.place });
}

export const nodeCommands: CommandTable = {
  model(words) {
    const dimensions = words.after('-ndm')?.integer('number of dimensions');
    const freedoms = words.after('-ndf')?.integer('number of degrees of freedom') ?? 3;
    if (dimensions === undefined) {
      const typeset = words.left.find((word) => /^[^-]nd[mf]$/.test(word));
      throw typeset ? words.error(typeset, 'is not an option') : words.error('-ndm', 'is missing');
    }
    if (dimensions !== 2) throw refusal(`this is a ${dimensions}D model`, words);
    if (freedoms !== 3)
      throw refusal(`a node here has ${freedoms} degrees of freedom, and a beam's has 3`, words);
  },
  node(words, { domain }) {
    const tag = words.integer('tag');
    if (domain.nodes.has(tag)) throw words.error(tag, 'is the tag of an earlier node');
    const at: ScriptNode['at'] = [words.number('X'), words.number('Y')];
    if (words.numbers()[0]) throw refusal(`node ${tag} has a Z coordinate`, words);
    const values = words.after('-mass')?.numbers();
    if (!words.next?.startsWith('-')) words.end();
    const { place } = words;
    domain.nodes.set(tag, {
      tag,
      at,
      fixed: [false, false, false],
      mass: values && { values, place },
      place,
    });
  },
  mass(words, { domain }) {
    const node = words.find(domain.nodes, 'node');
    node.mass = { values: [words.number('mass'), ...words.numbers()], place: words.place };
  },
  fix: (words, { domain }) => restrain([words.find(domain.nodes, 'node')], words),
  fixX: fixAlong(0),
  fixY: fixAlong(1),
  equalDOF: (words, { domain }) =>
    tie(domain, words, () => {
      const dofs: number[] = [];
      while (isNumber(words.next)) dofs.push(readDof(words));
      return dofs.length > 0 ? dofs : [0, 1, 2];
    }),
  rigidLink(words, { domain }) {
    const type = words.type(['bar', 'beam']);
    tie(domain, words, () => (type === 'beam' ? [0, 1, 2] : [0, 1]));
  },
  rigidDiaphragm(words) {
    throw refusal('a rigid diaphragm belongs to a building', words);
  },
  nodeCoord(words, { domain }) {
    const { at } = words.find(domain.nodes, 'node');
    const axis = words.next === undefined ? -1 : '1xX2yY'.indexOf(words.next);
    return (axis < 0 ? at : [at[Math.floor(axis / 3)]]).map(formatNumeric).join(' ');
  },
  nodeMass: (words, { domain }) =>
    formatNumeric(words.find(domain.nodes, 'node').mass?.values[readDof(words)] ?? 0),
  getNodeTags: (_, { domain }) => [...domain.nodes.keys()].join(' '),
};
