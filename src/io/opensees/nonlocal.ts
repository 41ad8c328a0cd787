// "Make it nonlocal": the same column, with materials, sections and elements that average.
import { mapValues } from '../../model/convert.ts';
import { depthOf } from '../../model/fibers.ts';
import { entryOf, landmarksOf, type Material } from '../../model/materials.ts';
import { layoutOf } from '../../model/mesh.ts';
import type { Model, Section } from '../../model/types.ts';
import { displayAmount } from '../../model/units.ts';

/** Elements should be no longer than a quarter of R. */
const ELEMENTS_PER_RADIUS = 4;
const FEWEST_ELEMENTS = 8;
const MAX_ELEMENTS = 64;

const softensLocally = (material: Material) =>
  !entryOf(material).nonlocal && landmarksOf(material).softening > 0;

function nonlocalMaterial(material: Material): Material {
  if (!softensLocally(material) || !('fpc' in material)) return material;
  const { fpc, epsc0, fpcu, epsU, minStrain, maxStrain } = material;
  const limits = { ...(minStrain && { minStrain }), ...(maxStrain && { maxStrain }) };
  return { type: 'NLConcrete01', fpc, epsc0, fpcu, epsU, envelope: 'KentScottPark', ...limits };
}

function materialChanges(name: string, material: Material): string[] {
  const tension =
    material.type === 'Concrete02' ? ' It loses its tension, and unloads as Concrete01 does.' : '';
  const same = material.type === 'Concrete02' ? 'the same envelope in compression' : 'the same envelope';
  return [
    ...(softensLocally(material)
      ? [`“${name}”: ${material.type} becomes NLConcrete01, with ${same}.${tension}`]
      : []),
    ...(material.minStrain || material.maxStrain
      ? [
          `“${name}” keeps its strain limits. They act on the local strain, so a failure there still depends on the mesh.`,
        ]
      : []),
  ];
}

/** Whether anything softens, so that averaging can make a difference. */
export const softens = (model: Model) =>
  Object.values(model.materials).some((own) => landmarksOf(own).softening > 0);

/** Whether every softening material already sees an averaged strain. */
export function isNonlocal(model: Model): boolean {
  return layoutOf(model).every(({ section, nonlocalLength }) =>
    section.parts.every(({ material }) => {
      const own = model.materials[material];
      return !softensLocally(own) && (nonlocalLength > 0 || !entryOf(own).nonlocal);
    }),
  );
}

/** The nonlocal model, and a sentence for each thing that changed. */
export function makeNonlocal(model: Model): { model: Model; changes: string[] } {
  const { mesh, column } = model;
  const amount = (length: number) => displayAmount(length, 'length', model.units);
  const radius =
    model.nonlocal.length || Number(Math.min(depthOf(model.section), column.length).toPrecision(3));
  const wanted = Math.ceil((ELEMENTS_PER_RADIUS * column.length) / radius - 1e-6);
  const averaging = ({ type: _plain, ...section }: Section): Section => section;
  const segments = column.segments?.map(({ length, section, member }) => ({
    length,
    ...(section !== undefined && { section }),
    ...(member !== undefined && { member }),
  }));
  const elements = Math.max(Math.min(wanted, MAX_ELEMENTS), FEWEST_ELEMENTS, segments?.length ?? 1);
  const { segments: _graded, ...whole } = column;
  const before = `${mesh.elements} ${mesh.formulation ?? 'displacement'}-based element${mesh.elements > 1 ? 's' : ''}`;
  const sections = [model.section, ...Object.values(model.sections ?? {})];
  return {
    model: {
      ...model,
      materials: mapValues(model.materials, nonlocalMaterial),
      section: averaging(model.section),
      ...(model.sections && { sections: mapValues(model.sections, averaging) }),
      column: segments && (segments.length > 1 || segments[0].section) ? { ...whole, segments } : whole,
      mesh: { elements, points: 2, integration: 'Legendre' },
      nonlocal: { length: radius },
    },
    changes: [
      ...Object.entries(model.materials).flatMap(([name, material]) => materialChanges(name, material)),
      ...(sections.some(({ type }) => type === 'Fiber') ? ['Fiber sections become NLFiber sections.'] : []),
      model.nonlocal.length
        ? `The nonlocal length stays ${amount(radius)}, all along the column.`
        : `The nonlocal length is ${amount(radius)}, the depth of the section. It is a suggestion: it sets the length of the hinge.`,
      `The mesh of ${before} with ${mesh.points} ${mesh.integration} points becomes ${elements} nonlocal elements of about ${amount(column.length / elements)} with 2 Legendre points.`,
    ],
  };
}
