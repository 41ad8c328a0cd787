import type { Curve } from '../../engine/measures/curve.ts';
import { conversionFactor, unitNames, type UnitSystem } from '../../model/units.ts';

const KIP = conversionFactor('force', 'kip-in', 'N-mm');
const NEWTONS = { N: 1, daN: 10, kN: 1e3, MN: 1e6, kgf: 9.80665, tf: 9806.65, lbf: KIP / 1000, kip: KIP };
const MILLIMETRES = { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 };
/** Shares of the column's length. */
const DRIFTS = { '%': 0.01, ratio: 1 };

export type ForceUnit = keyof typeof NEWTONS;
export type DisplacementUnit = keyof typeof MILLIMETRES | keyof typeof DRIFTS;
export const FORCE_UNITS = Object.keys(NEWTONS) as ForceUnit[];
export const DISPLACEMENT_UNITS = Object.keys({ ...MILLIMETRES, ...DRIFTS }) as DisplacementUnit[];

export interface RecordUnits {
  displacementUnit: DisplacementUnit;
  forceUnit: ForceUnit;
}

/** A laboratory's force-displacement history, in the units that it was written in. */
export interface MeasuredRecord extends Curve, RecordUnits {
  /** From the lines above the table; empty if there are none. */
  title: string;
}

export const MAX_POINTS = 500_000;

export function isDrift(unit: DisplacementUnit): unit is keyof typeof DRIFTS {
  return Object.hasOwn(DRIFTS, unit);
}

export function unitsOfSystem(system: UnitSystem): RecordUnits {
  const { force, length } = unitNames(system);
  return { displacementUnit: length as DisplacementUnit, forceUnit: force as ForceUnit };
}

/** What takes a record's numbers to a model's units. A drift becomes a displacement of that model's column. */
export function factorsOf(
  { displacementUnit: unit, forceUnit }: RecordUnits,
  units: UnitSystem,
  columnLength: number,
) {
  return {
    toLength: isDrift(unit)
      ? DRIFTS[unit] * columnLength
      : MILLIMETRES[unit] * conversionFactor('length', 'N-mm', units),
    toForce: NEWTONS[forceUnit] * conversionFactor('force', 'N-mm', units),
  };
}

export function curveOfRecord(record: Curve & RecordUnits, units: UnitSystem, columnLength: number): Curve {
  const { toLength, toForce } = factorsOf(record, units, columnLength);
  return {
    displacement: record.displacement.map((value) => value * toLength),
    force: record.force.map((value) => value * toForce),
  };
}
