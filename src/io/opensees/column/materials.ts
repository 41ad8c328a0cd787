import { spelled } from '../../../model/fields.ts';
import { MATERIAL_TYPES, MATERIALS, type Material, type MaterialType } from '../../../model/materials.ts';
import { brief } from '../../../model/rules.ts';
import { parseList } from '../../tcl/list.ts';
import type { Domain, Statement } from '../script/domain.ts';
import { isNumber, type Words } from '../script/words.ts';
import { STAND_INS } from './material-approximations.ts';

/** The parameters that the OpenSees command takes, in its order. */
export const scriptParameters = (type: MaterialType) =>
  MATERIALS[type].parameters.filter((own) => !own.studioOnly);

/** What each wrapper adds to its material, and is lost here. */
const WRAPPERS: Record<string, string | undefined> = {
  MinMax: undefined,
  Fatigue: 'fatigue',
  InitStrainMaterial: 'initial strain',
  InitStressMaterial: 'initial stress',
};
const KNOWN_TYPES = [...MATERIAL_TYPES, ...Object.keys(WRAPPERS), ...Object.keys(STAND_INS)];

/** Mends what OpenSees accepts and the model's rules do not. */
function mend(
  values: Record<string, number>,
  type: MaterialType,
  { place }: Words,
  { notices }: Domain,
): void {
  // The range of a hardening that is switched off has no effect.
  if (!values.a1 && values.a2 <= 0) delete values.a2;
  if (!values.a3 && values.a4 <= 0) delete values.a4;
  if (type !== 'Concrete02' || (values.ft >= 0 && values.Ets >= 0)) return;
  notices.add('warning', 'Concrete02 takes ft and Ets as positive numbers. Their signs are dropped.', place);
  [values.ft, values.Ets] = [Math.abs(values.ft), Math.abs(values.Ets)];
}

function readCatalogued(given: MaterialType, words: Words, domain: Domain): Material {
  const { notices } = domain;
  const count = words.copy().numbers().length;
  let type = given;
  if (type === 'NLConcrete' && count === 6) {
    type = 'NLConcretewTension';
    notices.add('note', `NLConcrete with six values is read as ${type}.`, words.place);
  }
  const short = type === 'Concrete02' && count === 4;
  const values: Record<string, number> = {};
  for (const { key, optional, default: fallback } of scriptParameters(short ? 'Concrete01' : type)) {
    if ((fallback === undefined && !optional) || isNumber(words.next)) values[key] = words.number(key);
  }
  if (short) {
    const ft = 0.1 * Math.abs(values.fpc);
    Object.assign(values, { lambda: 0.1, ft, Ets: ft / Math.abs(values.epsc0) });
    notices.add(
      'note',
      'Concrete02 with four values gets lambda = 0.1, ft = 0.1·fpc and Ets = ft/epsc0.',
      words.place,
    );
  }
  const extra = words.numbers();
  words.end();
  if (extra.some(Boolean)) {
    const message = `${type} has no use here for the values after ${Object.keys(values).at(-1)}: ${extra.slice(0, 8).join(' ')}.`;
    notices.add('ignored', message, words.place);
  }
  mend(values, type, words, domain);
  return { type, ...values } as Material;
}

function readWrapper(type: string, words: Words, domain: Domain, depth: number): Material {
  const inner = words.find(domain.materials, 'material');
  if (depth > 8) throw words.error(inner.tag, 'wraps itself, or too many other materials');
  const material = readMaterial(inner, domain, depth + 1);
  const lost = WRAPPERS[type];
  if (lost)
    domain.notices.add('approximated', `Material ${inner.tag} is used without this ${lost}.`, words.place);
  const [least, most] = ['-min', '-max'].map((flag) => words.after(flag)?.number('strain'));
  const stray = words.left.find((word) => !isNumber(word) && !/^-(min|max)$/i.test(word));
  if (!lost && stray) throw words.error(stray, 'is neither -min nor -max');
  return {
    ...material,
    ...(least !== undefined && { minStrain: Math.max(least, material.minStrain ?? least) }),
    ...(most !== undefined && { maxStrain: Math.min(most, material.maxStrain ?? most) }),
  };
}

function readStandIn(type: string, words: Words, { notices }: Domain): Material {
  const { reads, keeps, make } = STAND_INS[type];
  const sizes = reads.split(' ').map((what) => Math.abs(words.number(what)));
  const { type: used, ...values } = make(sizes, words);
  const listed = Object.entries(values).map(([key, value]) => `${key} = ${brief(value as number)}`);
  notices.add('approximated', `${type} becomes ${used} (${listed.join(', ')}). ${keeps}`, words.place);
  return { type: used, ...values } as Material;
}

/** The options that an export could not give OpenSees. The model's check judges them. */
function hintedOptions(type: MaterialType, tag: number, { hints }: Domain): object {
  const { parameters, choices = [] } = MATERIALS[type];
  const items = parseList(hints.get(`material${tag}`) ?? '').slice();
  const entries = [...parameters.filter(({ studioOnly }) => studioOnly), ...choices]
    .filter(({ key }) => items.includes(key))
    .map(({ key }) => [key, items[items.indexOf(key) + 1]]);
  return Object.fromEntries(entries.map(([key, value]) => [key, isNumber(value) ? Number(value) : value]));
}

export function readMaterial(statement: Statement, domain: Domain, depth = 0): Material {
  const words = statement.words.copy();
  const type = spelled(statement.type, KNOWN_TYPES) as MaterialType;
  if (MATERIAL_TYPES.includes(type) && !MATERIALS[type].inner && !Object.hasOwn(STAND_INS, type)) {
    return {
      ...readCatalogued(type, words, domain),
      ...hintedOptions(type, statement.tag, domain),
    } as Material;
  }
  if (Object.hasOwn(WRAPPERS, type)) return readWrapper(type, words, domain, depth);
  if (Object.hasOwn(STAND_INS, type)) return readStandIn(type, words, domain);
  throw words.error(type, `has no counterpart here; use one of ${MATERIAL_TYPES.join(', ')}`);
}
