// The choices, units, axes and tags that all parts of one random script share.
import { createRandom } from '../../../scripts/sweep/random.ts';
import { SCRIPT_UNITS } from '../../../src/io/opensees/units.ts';

const wordOf = (word) => (typeof word === 'number' ? String(Number(word.toPrecision(10)) || 0) : word);
export const wordsOf = (...words) => words.flat(Infinity).map(wordOf).join(' ');

export function createWriter(seed) {
  const { between, pick } = createRandom(seed);
  const shuffled = (items) =>
    items
      .map((item) => [between(0, 1), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const units = SCRIPT_UNITS[pick(['N-mm', 'kN-m', 'kip-in', 'N-m', 'kN-mm', 'kgf-cm'])];
  const [N, mm] = [1 / units.force, 1e-3 / units.length];
  const dimensions = pick([2, 2, 3]);
  const [up, across] = shuffled([0, 1, 2].slice(0, dimensions));
  const normal = 3 - up - across;
  const upward = pick([1, 1, -1]);
  const inPlace = (values, count) => Array.from({ length: count }, (_, i) => values[i] ?? 0);
  const turning = dimensions === 2 ? 2 : 3 + normal;
  const lines = [];
  const tags = new Set();
  return {
    between,
    pick,
    shuffled,
    chance: (share) => between(0, 1) < share,
    N,
    mm,
    MPa: N / mm ** 2,
    dimensions,
    /** In 3D, whether the sections are bent about their y axis. */
    isTurned: dimensions === 3 && pick([true, false]),
    /** The script's numbers for the degrees of freedom in the plane. */
    dofs: { lateral: across + 1, axial: up + 1, rotation: turning + 1 },
    /** Components along the push, the column and the normal to both, as global ones. */
    vector: (x, y, z = 0, count = 3) => inPlace({ [across]: x, [up]: upward * y, [normal]: z }, count),
    /** A value for each degree of freedom, with `others` for those out of the plane. */
    byDof: (lateral, axial, rotation, others = 0) =>
      Array.from(
        { length: 3 * dimensions - 3 },
        (_, i) => ({ [across]: lateral, [up]: axial, [turning]: rotation })[i] ?? others,
      ),
    upward,
    lines,
    write: (...words) => void lines.push(wordsOf(words)),
    /** A tag that nothing else has. */
    tag() {
      let tag = Math.floor(between(1, 400));
      while (tags.has(tag)) tag++;
      tags.add(tag);
      return tag;
    },
  };
}
