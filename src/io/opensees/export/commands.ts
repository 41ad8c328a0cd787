import { polygonMoments } from '../../../model/fibers.ts';
import { entryOf, withDefaults, type Material, type MaterialType } from '../../../model/materials.ts';
import type { Part } from '../../../model/types.ts';
import { commandValues } from '../../../model/materials/command.ts';

export type Word = string | number;

export interface PlannedMaterial {
  name: string;
  commands: Word[][];
  /** The material's own, inside any MinMax. */
  tag: number;
  /** Those that OpenSees lacks, each followed by its value. */
  options: Word[];
}

/** Fibers name `tag`. With strain limits, that is the MinMax around `spareTag`. */
export function planMaterial(
  name: string,
  material: Material,
  tag: number,
  spareTag: number,
): PlannedMaterial {
  const values = withDefaults<MaterialType>(material) as Record<string, Word>;
  const { parameters, choices = [] } = entryOf(material);
  const { minStrain, maxStrain } = material;
  const limits = [...(minStrain ? ['-min', minStrain] : []), ...(maxStrain ? ['-max', maxStrain] : [])];
  const own = limits.length > 0 ? spareTag : tag;
  const defaults = [
    ...parameters
      .filter(({ studioOnly }) => studioOnly)
      .map((parameter) => [parameter.key, parameter.default!]),
    ...choices.map(({ key, options }) => [key, options[0]]),
  ];
  return {
    name,
    tag: own,
    options: defaults.flatMap(([key, fallback]) => (values[key] === fallback ? [] : [key, values[key]])),
    commands: [
      ['uniaxialMaterial', material.type, own, ...commandValues(material)],
      ...(limits.length > 0 ? [['uniaxialMaterial', 'MinMax', tag, own, ...limits]] : []),
    ],
  };
}

/** Patches run counter-clockwise and full circles stop one bar short, which every OpenSees reads alike. */
export function partCommand(part: Part, tag: number): Word[] {
  switch (part.type) {
    case 'fiber':
      return ['fiber', ...part.at, part.area, tag];
    case 'rect': {
      const corner = (pick: typeof Math.min) => [0, 1].map((axis) => pick(part.from[axis], part.to[axis]));
      return ['patch', 'rect', tag, ...part.divisions, ...corner(Math.min), ...corner(Math.max)];
    }
    case 'quad': {
      const clockwise = polygonMoments(part.vertices).signedArea < 0;
      const corners = (clockwise ? [1, 0, 3, 2] : [0, 1, 2, 3]).flatMap((i) => part.vertices[i]);
      return ['patch', 'quad', tag, ...part.divisions, ...corners];
    }
    case 'circ':
      return [
        'patch',
        'circ',
        tag,
        ...part.divisions,
        ...part.center,
        ...part.radii,
        ...part.angles.toSorted((a, b) => a - b),
      ];
    case 'straightLayer':
      return ['layer', 'straight', tag, part.bars, part.area, ...part.from, ...part.to];
    case 'circLayer': {
      const [start, end] = part.angles;
      const last = Math.abs(end - start) > 360 - 1e-6 ? end - (end - start) / part.bars : end;
      return ['layer', 'circ', tag, part.bars, part.area, ...part.center, part.radius, start, last];
    }
  }
}
