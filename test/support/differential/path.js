// A random material, taken along a random path of strain.
import { concrete, slip, steel } from './materials.js';
import { createWriter, wordsOf } from './writer.js';

const LEGS = 8;
const STEPS_PER_LEG = 40;

/** `text` strains the material through a far stiffer spring, and records its stress. */
export function randomPath(seed) {
  const w = createWriter(seed);
  const [define, reach, bias] = w.pick([
    [concrete, 0.008, -0.5],
    [steel, 0.015, 0.2],
    [steel, 0.015, 0.2],
    [slip, 4 * w.mm, 0.2],
  ]);
  const tag = define(w);
  const definition = w.lines.join('\n');
  const strains = [];
  for (let leg = 1, from = 0; leg <= LEGS; leg++, from = strains.at(-1)) {
    const to = (reach * (bias + w.between(-1, 1)) * leg) / LEGS;
    for (let step = 1; step <= STEPS_PER_LEG; step++)
      strains.push(from + ((to - from) * step) / STEPS_PER_LEG);
  }
  const text = `model basic -ndm 1 -ndf 1
${definition}
uniaxialMaterial Elastic 1000 ${(1e11 * w.MPa) / reach}
node 1 0; node 2 0; node 3 0; fix 1 1
element zeroLength 1 1 2 -mat ${tag} -dir 1
element zeroLength 2 2 3 -mat 1000 -dir 1
timeSeries Path 1 -dt 1 -values {0 ${wordsOf(strains)}} -useLast
pattern Plain 1 1 {sp 3 1 1}
recorder Element -file stress -precision 12 -ele 1 material 1 stress
constraints Transformation; test NormDispIncr 1e-14 50; integrator LoadControl 1; analysis Static
analyze ${strains.length}
wipe
`;
  return { definition, tag, strains, text };
}
