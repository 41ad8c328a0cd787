// The record on screen. It is no part of the model, so it stays while columns are opened and edited.
import { create } from 'zustand';
import type { Answers } from '../../../io/measured/questions.ts';
import type { Digest } from './digest.ts';

/** All that it takes to read a record again. */
export interface Source {
  name: string;
  text: string;
  answers: Answers;
}

export interface ShownRecord {
  source: Source;
  digest: Digest;
  /** What the reader assumed, skipped or changed. */
  notes: string[];
}

/** `keeps` is false in an embedded studio and in a lesson, which leave the user's own record alone. */
export const useMeasured = create<{ shown?: ShownRecord; keeps: boolean }>(() => ({ keeps: false }));

/** In localStorage while a record is stored, so that other visitors load none of the code for one. */
export const STORED_KEY = 'pushover-studio/measured';

export function hasStoredRecord(): boolean {
  try {
    return localStorage.getItem(STORED_KEY) !== null;
  } catch {
    return false;
  }
}

/** Brings back the last record, and keeps records from then on. */
export async function startKeepingRecords(): Promise<void> {
  useMeasured.setState({ keeps: true });
  if (hasStoredRecord()) await (await import('./open.tsx')).restoreRecord();
}

/** Takes the record off the screen until the function that this gives is called. */
export function setRecordAside(): () => void {
  const before = useMeasured.getState();
  useMeasured.setState({ shown: undefined, keeps: false });
  return () => {
    useMeasured.setState(before, true);
    // A lesson's link can set it aside before it has been brought back.
    if (before.keeps && !before.shown) void startKeepingRecords();
  };
}
