// A script's recorders, as columns to be read from a run. Signs and order follow the script's own axes.
import type { Recorder } from '../../../engine/recorder.ts';
import { ScriptError } from '../../tcl/errors.ts';
import { baseName } from '../../tcl/files.ts';
import { readTags } from '../script/patterns.ts';
import type { Words } from '../script/words.ts';
import { inScriptAxes, type Channel, type Recording, type Translation } from './channel.ts';
import { elementChannels } from './elements.ts';

function jointOf(tag: number, words: Words, { domain, chain }: Translation): number {
  const joint = chain.joints.get(domain.nodes.get(tag)!);
  if (joint === undefined || joint > chain.links.length)
    throw words.error(tag, 'is not a node of the column');
  return joint;
}

function nodeChannels(words: Words, translation: Translation): Channel[] {
  const { domain, chain } = translation;
  const isReaction = words.after('reaction', 'reactionIncInertia') !== undefined;
  if (!isReaction && !words.after('disp'))
    throw words.error(words.left.at(-1), 'is neither disp nor reaction');
  const dofs = (words.after('-dof')?.numbers() ?? [1, 2, 3]).filter((dof) => [1, 2, 3].includes(dof));
  return readTags(words, ['-node', '-nodes'], ['-nodeRange'], domain.nodes.keys()).flatMap((tag) => {
    const joint = jointOf(tag, words, translation);
    const displacements = (recorder: Recorder, row: number) => {
      const { x, y, rotation } = recorder.nodes(row)[joint];
      return [x, y, rotation];
    };
    const reactions = (recorder: Recorder, row: number) => {
      if (joint === 0) return recorder.reactions(row);
      if (joint < chain.links.length) return [0, 0, 0];
      const [x, , , , , moment] = recorder.elementForces(row, joint - 1).global;
      const imposed = domain.pushes.some((push) => push.imposed);
      return [imposed ? -x : 0, 0, chain.support === 'cantilever' ? 0 : moment];
    };
    const quantities = isReaction ? (['force', 'moment'] as const) : (['length', 'none'] as const);
    return dofs.map((dof) => ({
      heading: `node ${tag} ${isReaction ? 'reaction' : 'disp'} ${dof}`,
      quantity: quantities[dof === 3 ? 1 : 0],
      value: (recorder, row) =>
        inScriptAxes(chain, (isReaction ? reactions : displacements)(recorder, row))[dof - 1],
    }));
  });
}

function driftChannels(words: Words, translation: Translation): Channel[] {
  const [lower, upper] = ['-iNode', '-jNode'].map((flag) => words.after(flag)?.numbers() ?? []);
  return lower.map((tag, i) => {
    const [a, b] = [tag, upper[i]].map((own) => jointOf(own, words, translation));
    if (a === b) throw words.error(tag, 'is at the same height as its partner');
    const value = (recorder: Recorder, row: number) => {
      const nodes = recorder.nodes(row);
      return (translation.chain.upward * (nodes[b].x - nodes[a].x)) / (nodes[b].height - nodes[a].height);
    };
    return { heading: `drift ${tag} to ${upper[i]}`, quantity: 'none', value };
  });
}

const READERS = { Node: nodeChannels, Element: elementChannels, Drift: driftChannels };
const MAX_RECORDERS = 2000;
const MAX_CHANNELS = 5000;

export function recordingsOf(translation: Translation): Recording[] {
  const { recorders, notices } = translation.domain;
  if (recorders.length > MAX_RECORDERS) {
    notices.add(
      'ignored',
      `Only the first ${MAX_RECORDERS} recorders are read.`,
      recorders[MAX_RECORDERS].place,
    );
  }
  return recorders.slice(0, MAX_RECORDERS).flatMap((given, i) => {
    const words = given.copy();
    try {
      const type = words.type(Object.keys(READERS)) as keyof typeof READERS;
      if (/^(display|plot)$/i.test(type)) return [];
      if (!Object.hasOwn(READERS, type)) throw words.error(type, 'is none of Node, Element and Drift');
      const name =
        baseName(words.after('-file', '-xml', '-csv', '-binary')?.next ?? '') || `recorder-${i + 1}`;
      const channels = READERS[type](words, translation);
      if (channels.length === 0 || channels.length > MAX_CHANNELS) {
        throw words.error(name, `must have 1 to ${MAX_CHANNELS} columns`);
      }
      return [{ name, place: words.place, channels }];
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      notices.add('ignored', `This recorder gives no table: ${error.reason}`, words.place);
      return [];
    }
  });
}
