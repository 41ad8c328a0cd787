// The model in a few lines.
import { boundsOf, fiberCount } from '../../../model/fibers.ts';
import { grossStrength } from '../../../model/gross-strength.ts';
import { entryOf, type Material } from '../../../model/materials.ts';
import { valueAt } from '../../../model/problems.ts';
import type { Model } from '../../../model/types.ts';
import { displayUnit, type DisplaySystem, type Quantity } from '../../../model/units.ts';
import { formatNumber } from '../../../model/format.ts';
import { driftUnit, PERCENT, withUnit } from '../../state/units.ts';

/** A page has room for no more. The link holds them all. */
const MAX_MATERIALS = 6;

const GEOMETRIES = { Linear: 'no P-Δ', PDelta: 'with P-Δ', Corotational: 'corotational' };

/** A name and a text for each line. */
export function factsOf(model: Model, display: DisplaySystem): [string, string][] {
  const { column, loading, mesh, section } = model;
  const unit = (quantity: Quantity) => displayUnit(quantity, model.units, display);
  const amount = (value: number, quantity: Quantity) => withUnit(value, unit(quantity), 4);
  const described = (material: Material) => {
    const values = entryOf(material).parameters.flatMap(({ key, quantity }) => {
      const value = valueAt(material, [key]) as number | undefined;
      return value === undefined ? [] : [`${key}\u00a0${amount(value, quantity)}`];
    });
    return `${material.type}: ${values.join(', ')}`;
  };

  const { y, z } = boundsOf(section);
  const size = `${formatNumber((z[1] - z[0]) * unit('length').factor, 4)} × ${amount(y[1] - y[0], 'length')}`;
  const segments =
    column.segments && column.segments.length > 1 ? `, in ${column.segments.length} segments` : '';
  const gross = grossStrength(model);
  const ratio = gross > 0 ? `, ${withUnit(loading.axial / gross, PERCENT, 2)} of f′c·Ag` : '';
  const farthest = loading.targets.reduce((most, target) => Math.max(most, Math.abs(target)), 0);
  const legs = loading.targets.length > 1 ? `${loading.targets.length} legs` : 'One push';
  const materials = Object.entries(model.materials);
  const more = materials.length - MAX_MATERIALS;
  return [
    [
      'Column',
      `${amount(column.length, 'length')} long${segments}, ${column.support}, ${GEOMETRIES[column.transformation]}`,
    ],
    [
      'Section',
      `${size} overall, ${fiberCount(section)} fibers; ${mesh.points} ${mesh.integration} points per element`,
    ],
    ['Axial load', `${amount(loading.axial, 'force')}${ratio}`],
    [
      'Loading',
      `${legs} to ${withUnit(farthest, driftUnit(model))} drift, in steps of ${amount(loading.step, 'length')}`,
    ],
    ...materials
      .slice(0, MAX_MATERIALS)
      .map(([name, material]): [string, string] => [name, described(material)]),
    ...(more > 0 ? [['Materials', `and ${more} more`] as [string, string]] : []),
  ];
}
