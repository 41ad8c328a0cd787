// Time series: the factor on a pattern, as a function of the pseudo-time.
import type { Host } from './command.ts';
import type { Series } from './domain.ts';
import { Words } from './words.ts';

/** The numbers of a list in braces, or those that follow one by one. */
function readList(words: Words | undefined, host: Host): number[] | undefined {
  if (!words || !/\s/.test(words.next ?? '')) return words?.numbers();
  const list = new Words(words.command, host.items(words.text('list')), words.place);
  const values = list.numbers();
  list.end();
  return values;
}

function readFile(words: Words | undefined, host: Host): number[] | undefined {
  if (!words) return undefined;
  const { name, text } = host.readFile(words.text('file name'));
  host.spend(text.length / 4);
  return text.split('\n').flatMap((row, i) => {
    const line = new Words(words.command, row.match(/[^\s,]+/g) ?? [], { file: name, line: i + 1 });
    const values = line.numbers();
    line.end();
    return values;
  });
}

function path(words: Words, host: Host): Series {
  const values = readList(words.after('-values'), host) ?? readFile(words.after('-filePath'), host);
  if (!values?.length) throw words.error(words.after('-filePath')?.next ?? '-values', 'gives no values');
  if (words.after('-prependZero')) values.unshift(0);
  const start = words.after('-startTime')?.number('start time') ?? 0;
  const interval = words.after('-dt')?.number('time step') ?? 1;
  const times =
    readList(words.after('-time'), host) ??
    readFile(words.after('-fileTime'), host) ??
    values.map((_, i) => start + i * interval);
  if (times.length !== values.length) {
    throw words.error('-time', `gives ${times.length} times for ${values.length} values`);
  }
  const [first, last] = [times[0], times.at(-1)!];
  // Summed time steps can pass the end by round-off, which is no wish to drop to zero.
  const end = words.after('-useLast') ? Infinity : last + 1e-9 * (last - first);
  return (time) => {
    if (time < first || time > end) return 0;
    if (time >= last) return values.at(-1)!;
    let [low, high] = [0, times.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (times[middle] <= time) low = middle;
      else high = middle;
    }
    return values[low] + ((values[high] - values[low]) * (time - times[low])) / (times[high] - times[low]);
  };
}

function wave(words: Words, shape: (angle: number) => number): Series {
  const [start, end, period] = ['start time', 'end time', 'period'].map((what) => words.number(what));
  if (period <= 0) throw words.error(period, 'is not a period above 0');
  const shift = words.after('-shift')?.number('phase shift') ?? 0;
  return (time) => (time < start || time > end ? 0 : shape((2 * Math.PI * (time - start)) / period + shift));
}

const SERIES: Record<string, (words: Words, host: Host) => Series> = {
  Linear: () => (time) => time,
  Constant: () => () => 1,
  Path: path,
  Series: path,
  Trig: (words) => wave(words, Math.sin),
  Sine: (words) => wave(words, Math.sin),
  Triangle: (words) => wave(words, (angle) => (2 / Math.PI) * Math.asin(Math.sin(angle))),
};
export const SERIES_TYPES = Object.keys(SERIES);

export function readSeries(type: string, words: Words, host: Host): Series {
  if (!SERIES_TYPES.includes(type)) throw words.error(type, `is none of ${SERIES_TYPES.join(', ')}`);
  const factor = words.after('-factor')?.number('factor') ?? 1;
  const series = SERIES[type](words, host);
  return (time) => factor * series(time);
}
