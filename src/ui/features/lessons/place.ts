// All that the first screen knows of lessons.
import { create } from 'zustand';
import { linkWith } from '../../state/address.ts';
import type { Lesson, Step } from './lesson.ts';

export interface Place {
  lesson: Lesson;
  step: Step;
  /** Counts the set-ups, so that starting a step again forgets its prediction. */
  visit: number;
}

export const usePlace = create<Place | undefined>(() => undefined);

export function linkTo({ lesson, step }: Omit<Place, 'visit'>, flags: Record<string, string> = {}): string {
  return linkWith({ ...flags, lesson: lesson.id, step: step.id });
}
