// Random sections. Each function writes one, and gives its tag.
import { concrete, law, steel } from './materials.js';
import { wordsOf } from './writer.js';

/** What the column is about, from which its loads and springs are sized. */
export function sizesOf(w) {
  const [depth, width] = [w.between(350, 600) * w.mm, w.between(300, 500) * w.mm];
  const [A, I, E] = [depth * width, (width * depth ** 3) / 12, 25e3 * w.MPa];
  return { depth, width, A, I, E, length: w.between(4, 7) * depth, moment: 4 * w.MPa * A * depth };
}

/** Parts in coordinates u along the push and v across it. They are symmetric in v. */
function partsOf(w, { depth, width }, [core, cover, bars]) {
  const { between, pick } = w;
  const at = (u, v) => (w.isTurned ? [v, u] : [u, v]);
  const box = (material, strips, [u0, v0], [u1, v1], isHole) => {
    const [[y0, z0], [y1, z1]] = [at(u0, v0), at(u1, v1)];
    const divisions = at(strips, w.dimensions - 1);
    if (isHole) return ['patch quad', material, divisions.toReversed(), y0, z0, y0, z1, y1, z1, y1, z0];
    return pick([
      ['patch rect', material, divisions, y0, z0, y1, z1],
      [pick(['patch quad', 'patch quadr']), material, divisions, y0, z0, y1, z0, y1, z1, y0, z1],
    ]);
  };
  const [u, v, shift] = [depth / 2, width / 2, pick([0, between(-0.05, 0.05) * depth])];
  const area = (share) => between(0.7, 1.3) * share * depth * width;
  if (w.chance(0.25)) {
    const count = pick([8, 12]);
    return [
      ['patch circ', core, 12, 4, at(shift, 0), pick([0, 0.3 * u]), 0.85 * u, 0, 360],
      ['patch circ', cover, 12, 1, at(shift, 0), 0.85 * u, u, 0, 360],
      [
        'layer circ',
        bars,
        count,
        area(0.02 / count),
        at(shift, 0),
        0.8 * u,
        pick([[], [0, 360], [0, 360 - 360 / count]]),
      ],
    ];
  }
  return [
    box(core, 8, [shift - 0.8 * u, -v], [shift + 0.8 * u, v]),
    box(cover, 2, [shift - u, -v], [shift - 0.8 * u, v]),
    box(cover, 2, [shift + 0.8 * u, -v], [shift + u, v]),
    ...(w.chance(0.15) ? [box(core, 4, [shift - 0.4 * u, -0.3 * v], [shift + 0.4 * u, 0.3 * v], true)] : []),
    ...[-0.8, 0.8].map((side) => [
      'layer straight',
      bars,
      3,
      area(0.003),
      at(shift + side * u, -0.8 * v),
      at(shift + side * u, 0.8 * v),
    ]),
    ['fiber', at(shift, 0), area(0.002), bars],
  ];
}

export function fiberSection(w, sizes, bars = steel(w), materials = [concrete(w), concrete(w), bars]) {
  const tag = w.tag();
  const { depth, width, A, E, I } = sizes;
  if (w.dimensions === 2 && w.chance(0.12)) {
    const areas = [0, 1, 2].map(() => w.between(0.001, 0.003) * A);
    w.write(
      'section RCSection2d',
      tag,
      materials,
      depth,
      width,
      0.1 * depth,
      areas,
      10,
      2,
      w.pick([2, 3, 4]),
    );
    return tag;
  }
  const options = w.shuffled([
    w.dimensions === 3 || w.chance(0.2) ? ['-GJ', E * I] : [],
    w.chance(0.15) ? '-noCentroid' : [],
  ]);
  const body = w.shuffled(partsOf(w, sizes, materials)).map((part) => `  ${wordsOf(part)}\n`);
  w.write('section', w.pick(['Fiber', 'Fiber', 'fiberSec']), tag, options, `{\n${body.join('')}}`);
  return tag;
}

/** The second moments about the local z and y, of which only the one in the plane of the push matters. */
export function inertias(w, { I }) {
  const both = [w.between(0.4, 1) * I, 3 * I];
  return w.isTurned ? both.toReversed() : both;
}

export function elasticSection(w, sizes) {
  const { E, A, I } = sizes;
  const [tag, [Iz, Iy]] = [w.tag(), inertias(w, sizes)];
  const shares = w.chance(0.4) ? [w.between(0.1, 0.3), w.between(0.1, 0.3)] : [];
  if (w.dimensions === 3) w.write('section Elastic', tag, E, A, Iz, Iy, 0.4 * E, I, shares);
  else w.write('section Elastic', tag, E, A, Iz, shares.length > 0 ? [0.4 * E, shares[0]] : []);
  return tag;
}

/** A fiber section, perhaps with a shear law, or laws alone. */
export function yieldingSection(w, sizes) {
  const { E, A, I, moment, length } = sizes;
  const [bending, shear] = w.isTurned ? ['My', 'Vz'] : ['Mz', 'Vy'];
  const shearLaw = () => [law(w, moment / length, 0.05 * E * A), shear];
  const kind = w.pick(['fibers', 'fibers', 'fibers', 'fibers', 'sheared', 'laws']);
  if (kind === 'fibers') return fiberSection(w, sizes);
  const outOfPlane = () =>
    ['T', w.isTurned ? 'Mz' : 'My'].map((response) => [law(w, 99 * moment, 3 * E * I), response]);
  const laws = () => [
    [law(w, 0.01 * E * A, E * A), 'P'],
    [law(w, moment, 0.5 * E * I), bending],
    ...(w.dimensions === 3 ? outOfPlane() : []),
  ];
  const words =
    kind === 'laws'
      ? w.shuffled([...laws(), w.chance(0.3) ? shearLaw() : []])
      : [shearLaw(), '-section', fiberSection(w, sizes)];
  const tag = w.tag();
  w.write('section Aggregator', tag, words);
  return tag;
}
