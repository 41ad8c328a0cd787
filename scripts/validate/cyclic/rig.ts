// Test rigs report force in four ways. The model gives the shear V of M = V·L + P·Δ, so each is brought to that.
import type { Curve } from '../../../src/engine/measures/curve.ts';
import type { Properties } from './properties.ts';

/** What to add to the reported force, for each unit of P·Δ, if the rig is known. */
function pDeltaCorrection(properties: Properties, length: number): number | undefined {
  const said = properties.text('P_Delta');
  const code = /shear/i.test(said) ? 2 : /feff/i.test(said) ? 1 : properties.listed('P-D');
  const [above, below] = [properties.listed('Ltop') ?? 0, properties.listed('Lbottom') ?? 0];
  // 1: the base moment over the length.
  if (code === 1) return -1 / length;
  if (code === 2) return 0;
  // 3: the load, applied `above` the push, points at a pin `below` the base.
  if (code === 3) return above / length ** 2 - (length + above) / (length * (length + above + below));
  // 4: the load comes down a ram of length `above` that hangs from a fixed pin.
  return code === 4 && above > 0 ? 1 / above : undefined;
}

/** The record in N and mm, at the top of a cantilever of that length under that axial load. */
export function cantileverRecord(
  reported: Curve,
  properties: Properties,
  length: number,
  axial: number,
): Curve {
  // A gauge at another height is scaled as if the column turned about its base.
  const scale = length / (properties.optional('L_Measured', 'Lmeasured (mm)', 'Lmeasured') ?? length);
  const correction = axial * (pDeltaCorrection(properties, length) ?? 0);
  const displacement = reported.displacement.map((value) => value * scale);
  return {
    displacement,
    force: reported.force.map((value, row) => 1000 * value + correction * displacement[row]),
  };
}

const FAILURES: Record<string, string> = { 2: 'Shear', 3: 'Flexure-Shear' };

/** What the test had and the model has not. */
export function caveatsOf(properties: Properties, length: number, axial: number): string[] {
  const failure =
    properties.text('FailureType') || FAILURES[properties.listedText('Failure', 'Failure Type')] || '';
  const caveats: [boolean, string][] = [
    [/shear/i.test(failure), `failed in ${failure.toLowerCase()}`],
    [properties.listed('Lsplice (mm)', 'Lsplice') !== undefined, 'spliced bars'],
    [
      /flexible/i.test(properties.text('TestConfiguration')) ||
        properties.listedText('Configuration') === 'CFB',
      'flexible base',
    ],
    [
      /load (varies|reduced|lowered)|eccentric/i.test(properties.listedText('Comments')),
      'axial load not constant and central',
    ],
    [
      axial !== 0 && pDeltaCorrection(properties, length) === undefined,
      'rig unknown, so its force is taken as the shear',
    ],
    [!properties.isListed, 'in no table'],
  ];
  return caveats.flatMap(([applies, caveat]) => (applies ? [caveat] : []));
}
