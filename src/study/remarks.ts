// What a reader of a panel must be told beside its verdict.
import { brief } from '../model/rules.ts';
import { layoutOf } from '../model/mesh.ts';
import type { Model } from '../model/types.ts';
import { displayUnit, usualDisplay, type DisplaySystem } from '../model/units.ts';
import { warningsOf } from '../model/warnings.ts';
import type { Run } from './run.ts';

/** The engine words its messages in the display units that suit the model, which need not be those on screen. */
export function inDisplayUnits(message: string, { units }: Model, display: DisplaySystem): string {
  if (display === usualDisplay(units)) return message;
  return (['force', 'length'] as const).reduce((text, quantity) => {
    const [from, to] = [usualDisplay(units), display].map((system) => displayUnit(quantity, units, system));
    const amount = new RegExp(`(\\d[\\d.]*(?:e[+-]\\d+)?) ${from.label}\\b`, 'g');
    return text.replace(amount, (_, value) => `${brief((value * to.factor) / from.factor)} ${to.label}`);
  }, message);
}

export function remarkOn({ error, result, model }: Run, display: DisplaySystem): string | undefined {
  const message = [result?.warning, result?.message].filter(Boolean).join(' ');
  return error ?? (message ? inDisplayUnits(message, model, display) : undefined);
}

/** What went wrong in some runs, in words. Runs with the same thing to say share a line. */
export function remarksOf(series: { name: string; run: Run }[], display: DisplaySystem = 'SI'): string[] {
  const speakers = new Map<string, string[]>();
  for (const { name, run } of series) {
    const remark = remarkOn(run, display);
    if (remark) speakers.set(remark, [...(speakers.get(remark) ?? []), name]);
  }
  return [...speakers].map(([remark, names]) =>
    names.length === series.length ? remark : `${names.join(', ')}: ${remark}`,
  );
}

/** Why averaging cannot do its work on this model, if it cannot. */
export function whyNotAveraged(model: Model, display: DisplaySystem): string | undefined {
  if (layoutOf(model).every(({ nonlocalLength }) => nonlocalLength === 0)) {
    const cause = model.section.type === 'Fiber' ? 'A plain Fiber section sees no averaged strain' : 'R is 0';
    return `${cause}, so these runs are local too.`;
  }
  return warningsOf(model, display).find(({ path }) => path[0] === 'nonlocal' || path[0] === 'materials')
    ?.message;
}
