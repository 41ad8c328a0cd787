import type { Result } from '../engine/result.ts';
import { stepCount } from '../model/protocol.ts';
import type { Model } from '../model/types.ts';

/** A snapshot of one analysis. Each batch makes a new one. */
export interface Run {
  model: Model;
  /** `done` says that the engine ended it; `result.status` says how. */
  state: 'running' | 'done' | 'stopped' | 'failed';
  /** The rows so far; absent until the first batch. */
  result?: Result;
  rows: number;
  totalRows: number;
  /** Why it `failed`. */
  error?: string;
}

export function emptyRun(model: Model): Run {
  return { model, state: 'running', rows: 0, totalRows: stepCount(model.loading) + 1 };
}
