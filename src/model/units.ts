import { brief } from './rules.ts';

export const KIP = 4448.2216152605;
export const INCH = 0.0254;

/** Each system's force and length units, in newtons and metres. Time is in seconds. */
const SYSTEMS = {
  'N-mm': { force: 1, length: 0.001 },
  'N-m': { force: 1, length: 1 },
  'kN-m': { force: 1000, length: 1 },
  'kip-in': { force: KIP, length: INCH },
} as const;

export type UnitSystem = keyof typeof SYSTEMS;
export const UNIT_SYSTEMS = Object.keys(SYSTEMS) as UnitSystem[];

/** Any force and length units, in newtons and metres. A script may use some that no model does. */
export interface BaseUnits {
  force: number;
  length: number;
}
export type Units = UnitSystem | BaseUnits;

/** The units that people read, as opposed to the consistent ones that a model is stored in. */
export type DisplaySystem = 'SI' | 'US';

interface Dimension {
  /** Powers of force and of length. */
  powers: [number, number];
  /** A label, and the size of that unit in newtons and metres. */
  SI: [string, number];
  US: [string, number];
}

const QUANTITIES = {
  none: { powers: [0, 0], SI: ['', 1], US: ['', 1] },
  length: { powers: [0, 1], SI: ['mm', 1e-3], US: ['in', INCH] },
  area: { powers: [0, 2], SI: ['mm²', 1e-6], US: ['in²', INCH ** 2] },
  force: { powers: [1, 0], SI: ['kN', 1e3], US: ['kip', KIP] },
  forcePerLength: { powers: [1, -1], SI: ['kN/m', 1e3], US: ['kip/in', KIP / INCH] },
  bendingStiffness: { powers: [1, 2], SI: ['kN·m²', 1e3], US: ['kip·in²', KIP * INCH ** 2] },
  stress: { powers: [1, -2], SI: ['MPa', 1e6], US: ['ksi', KIP / INCH ** 2] },
  moment: { powers: [1, 1], SI: ['kN·m', 1e3], US: ['kip·in', KIP * INCH] },
  energy: { powers: [1, 1], SI: ['kJ', 1e3], US: ['kip·in', KIP * INCH] },
  curvature: { powers: [0, -1], SI: ['1/m', 1], US: ['1/in', 1 / INCH] },
  mass: { powers: [1, -1], SI: ['t', 1e3], US: ['kip·s²/in', KIP / INCH] },
  massPerLength: { powers: [1, -2], SI: ['kg/m', 1], US: ['kip·s²/in²', KIP / INCH ** 2] },
} satisfies Record<string, Dimension>;

export type Quantity = keyof typeof QUANTITIES;

function unitSize(quantity: Quantity, units: Units): number {
  const [forcePower, lengthPower] = QUANTITIES[quantity].powers;
  const { force, length } = typeof units === 'string' ? SYSTEMS[units] : units;
  return force ** forcePower * length ** lengthPower;
}

/** Multiply a value in `from` by this to have it in `to`. */
export function conversionFactor(quantity: Quantity, from: Units, to: UnitSystem): number {
  return unitSize(quantity, from) / unitSize(quantity, to);
}

/** Multiply a model's value by `factor` to show it beside `label`. */
export function displayUnit(
  quantity: Quantity,
  system: UnitSystem,
  display: DisplaySystem,
): { label: string; factor: number } {
  const [label, size] = QUANTITIES[quantity][display];
  // Rounding makes mm to mm exactly 1.
  return { label, factor: Number((unitSize(quantity, system) / size).toPrecision(15)) };
}

export function usualDisplay(system: UnitSystem): DisplaySystem {
  return system === 'kip-in' ? 'US' : 'SI';
}

/** The names of a system's own units. */
export function unitNames(system: UnitSystem): { force: string; length: string } {
  const [force, length] = system.split('-');
  return { force, length };
}

/** A model's value with its unit, for a sentence. */
export function displayAmount(
  value: number,
  quantity: Quantity,
  system: UnitSystem,
  display = usualDisplay(system),
): string {
  const { label, factor } = displayUnit(quantity, system, display);
  return `${brief(value * factor)} ${label}`.trim();
}
