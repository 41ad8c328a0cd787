// What a lesson is made of. In its texts, an amount in braces, such as {400 mm}, follows the reader's units.
import type { Path } from '../../../model/problems.ts';
import type { Model } from '../../../model/types.ts';
import { displayUnit, type DisplaySystem } from '../../../model/units.ts';
import { withUnit } from '../../state/units.ts';
import type { ViewState } from '../../state/view.ts';
import type { Claim } from './claims.ts';
import type { Scene } from './scene.ts';

export type ControlName = 'study' | 'axial' | 'radius' | 'transformation' | 'push' | 'cycles';

export interface Step {
  /** It goes into links, so it never changes. */
  id: string;
  title: string;
  /** How the studio is set up. */
  model: Model;
  view?: Partial<ViewState>;
  intro: string;
  question: string;
  choices: string[];
  /** A place in `choices`. */
  answer: number;
  /** What the student is to do, with which input, and the same as data for the "Show me" button. */
  task: string;
  control?: ControlName;
  action: { edit?: [Path, unknown]; view?: Partial<ViewState> };
  /** Whether the student has done enough of it to be shown the outcome. */
  tried(scene: Scene): boolean;
  claims: Claim[];
  /** Shown only while every claim holds. */
  why: string;
}

export interface Lesson {
  /** It goes into links, so it never changes. */
  id: string;
  title: string;
  summary: string;
  steps: Step[];
}

const PLAIN_VIEW = {
  view: 'compare',
  compare: 'curves',
  wholeHeight: false,
  scrub: 1,
  playing: false,
  selection: {},
  folds: [],
} satisfies Partial<ViewState>;

export function viewBefore(step: Step): Partial<ViewState> {
  return { ...PLAIN_VIEW, ...step.view };
}

/** What "Show me" changes in the view. It comes back to the step's own tab, and plays from where the step began. */
export function viewToPerform(step: Step): Partial<ViewState> {
  const { view, scrub } = viewBefore(step);
  return { view, ...(step.action.view?.playing && { scrub }), ...step.action.view };
}

/** A list, such as {200, 400 mm}, is for typing into a field, and so goes without its unit. */
export function inUnits(text: string, display: DisplaySystem): string {
  return text.replace(/\{([\d., ]+) (mm|kN)\}/g, (_, list: string, name: string) => {
    const unit =
      name === 'mm' ? displayUnit('length', 'N-mm', display) : displayUnit('force', 'kN-m', display);
    const values = list.split(', ').map(Number);
    return values
      .map((value) => withUnit(value, values.length > 1 ? { ...unit, label: '' } : unit))
      .join(', ');
  });
}
