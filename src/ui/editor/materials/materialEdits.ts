import { isRequired } from '../../../model/materials/entry.ts';
import { sectionsOf } from '../../../model/consistency.ts';
import { convertMaterial, mapValues } from '../../../model/convert.ts';
import {
  entryOf,
  landmarksOf,
  MATERIALS,
  type Material,
  type MaterialType,
} from '../../../model/materials.ts';
import type { Model, Section } from '../../../model/types.ts';
import type { UnitSystem } from '../../../model/units.ts';

export function typicalMaterial(type: MaterialType, units: UnitSystem): Material {
  return convertMaterial({ type, ...MATERIALS[type].typical } as Material, 'N-mm', units);
}

/** The same peak and softening in the parameters of either family of concrete. */
function sameEnvelope(material: Material): Record<string, number> {
  const { modulus, strength, peakStrain, softening } = landmarksOf(material);
  if (entryOf(material).family !== 'concrete') return { E: modulus };
  const residual = softening > 0 ? 0.2 * strength : strength;
  const crushing = softening > 0 ? peakStrain + (strength - residual) / softening : 10 * peakStrain;
  const plasticDamage = {
    Ec: modulus,
    fc: strength,
    ec0: peakStrain,
    ...(softening > 0 && { Ed: -softening }),
  };
  return {
    E: modulus,
    ...plasticDamage,
    fpc: -strength,
    epsc0: -peakStrain,
    fpcu: -residual,
    epsU: -crushing,
  };
}

/** A material of another type that keeps what it can of this one. Optional parameters go back to their defaults. */
export function withType(material: Material, type: MaterialType, units: UnitSystem): Material {
  const known: Record<string, unknown> = {
    ...typicalMaterial(type, units),
    ...sameEnvelope(material),
    ...material,
  };
  for (const field of ['material', 'materials']) if (MATERIALS[type].inner !== field) delete known[field];
  const required = MATERIALS[type].parameters.filter(isRequired);
  const keys = [...required.map(({ key }) => key), 'material', 'materials', 'minStrain', 'maxStrain'].filter(
    (key) => key in known,
  );
  return { type, ...Object.fromEntries(keys.map((key) => [key, known[key]])) } as Material;
}

export function renameMaterial(model: Model, from: string, to: string): Model {
  const renamed = (name: string) => (name === from ? to : name);
  const inSection = (section: Section): Section => ({
    ...section,
    parts: section.parts.map((part) => ({ ...part, material: renamed(part.material) })),
  });
  return {
    ...model,
    materials: Object.fromEntries(
      Object.entries(model.materials).map(([name, item]) => [renamed(name), item]),
    ),
    section: inSection(model.section),
    ...(model.sections && { sections: mapValues(model.sections, inSection) }),
  };
}

export function isUsed(model: Model, name: string): boolean {
  return sectionsOf(model).some(({ section }) => section.parts.some((part) => part.material === name));
}

/** Whether a section that has a drawing is made of it. */
export function isDrawn(model: Model, name: string): boolean {
  return sectionsOf(model).some(
    ({ section }) => section.design && section.parts.some((part) => part.material === name),
  );
}

export function freeMaterialName(model: Model): string {
  let number = Object.keys(model.materials).length + 1;
  while (Object.hasOwn(model.materials, `material ${number}`)) number++;
  return `material ${number}`;
}
