import { readDof, refusal, type CommandTable, type Context } from './command.ts';
import { distance, type Domain, type Pattern, type Series } from './domain.ts';
import { readSeries, SERIES_TYPES } from './series.ts';
import { isNumber, Words } from './words.ts';

export const factorOf = ({ held, series }: Pattern, time: number) => held ?? series(time);

/** A tag, or a series written out in one word, such as "Linear -factor 2". */
function readPatternSeries(words: Words, { domain, host }: Context): Series {
  if (isNumber(words.next)) return words.find(domain.series, 'timeSeries');
  const inline = new Words(words.command, host.items(words.text('time series')), words.place);
  return readSeries(inline.type(SERIES_TYPES), inline, host);
}

function openPattern(words: Words, domain: Domain): Pattern {
  const pattern = words.after('-pattern')?.find(domain.patterns, 'pattern') ?? domain.openPattern;
  if (!pattern) throw words.error(words.command, 'is outside a pattern');
  return pattern;
}

/** The tags after `-ele` or `-node`, or in a range. `all` bounds a range, which may name tags that do not exist. */
export function readTags(
  words: Words,
  flags: string[],
  rangeFlags: string[],
  all: Iterable<number>,
): number[] {
  const [first, last] = words.after(...rangeFlags)?.numbers() ?? [];
  const inRange = [...all].filter((tag) => tag >= first && tag <= last).sort((a, b) => a - b);
  const listed = words.after(...flags);
  // A Tcl list of tags arrives as one word.
  if (/\s/.test(listed?.next ?? '')) return listed!.next!.trim().split(/\s+/).map(Number);
  return listed?.numbers() ?? inRange;
}

function elementLoad(words: Words, { domain, host }: Context): void {
  const { place } = words;
  const uniform = words.after('-beamUniform');
  if (!uniform) return domain.notices.add('ignored', 'This load along an element is left out.', place);
  const [across = 0, along = 0] = uniform.numbers();
  if (across !== 0) domain.notices.add('ignored', 'The load across the elements is left out.', place);
  host.spend(domain.beams.size);
  for (const tag of readTags(words, ['-ele'], ['-range'], domain.beams.keys())) {
    const nodes = domain.beams.get(tag)?.nodes;
    if (!nodes) throw words.error(tag, 'is not the tag of any element');
    const share = (along * distance(...nodes)) / 2;
    const values = [0, 1].map(
      (axis) => (share * (nodes[1].at[axis] - nodes[0].at[axis])) / distance(...nodes),
    );
    for (const node of nodes) openPattern(words, domain).loads.push({ node, values: [...values, 0], place });
  }
}

export const patternCommands: CommandTable = {
  timeSeries(words, { domain, host }) {
    const [type, tag] = [words.type(SERIES_TYPES), words.integer('tag')];
    domain.define(domain.series, tag, readSeries(type, words, host), words);
  },
  pattern(words, context) {
    const { domain, runBody } = context;
    const type = words.type(['Plain']);
    if (/^(UniformExcitation|Multi)/.test(type)) throw refusal(`pattern ${type} is an earthquake run`, words);
    if (type !== 'Plain') throw words.error(type, 'is not a known kind of pattern');
    const tag = words.integer('tag');
    if (domain.patterns.has(tag)) throw words.error(tag, 'is the tag of an earlier pattern');
    const series = readPatternSeries(words, context);
    const factor = words.take('-fact', '-factor') ? words.number('factor') : 1;
    domain.openPattern = { series: (time) => factor * series(time), loads: [], motions: [] };
    domain.patterns.set(tag, domain.openPattern);
    if (words.left.length > 1) words.end();
    if (words.next !== undefined) runBody();
  },
  load(words, { domain }) {
    const node = words.find(domain.nodes, 'node');
    const values = ['X force', 'Y force', 'moment'].map((what) => words.number(what));
    const load = { node, values, place: words.place };
    if (!words.after('-const')) openPattern(words, domain).loads.push(load);
    else
      domain.patterns.set(-1 - domain.patterns.size, {
        series: () => 1,
        held: 1,
        loads: [load],
        motions: [],
      });
  },
  sp(words, { domain }) {
    const [node, dof, value] = [words.find(domain.nodes, 'node'), readDof(words), words.number('value')];
    if (value === 0) node.fixed[dof] = true;
    else openPattern(words, domain).motions.push({ node, dof, value });
  },
  eleLoad: elementLoad,
  loadConst(words, { domain, host }) {
    host.spend(domain.patterns.size / 8);
    for (const pattern of domain.patterns.values()) pattern.held = factorOf(pattern, domain.time);
    domain.time = words.after('-time')?.number('time') ?? domain.time;
  },
  remove(words, { domain }) {
    if (words.take('loadPattern', 'pattern')) domain.patterns.delete(words.integer('tag'));
    else if (words.take('timeSeries')) domain.series.delete(words.integer('tag'));
    else if (words.take('recorders', 'recorder')) return;
    else if (domain.pushes.length > 0 || !words.take('sp')) {
      domain.notices.add('ignored', 'Nothing is removed: the column stays as it was built.', words.place);
    } else {
      const node = words.find(domain.nodes, 'node');
      node.fixed[readDof(words)] = false;
    }
  },
};
