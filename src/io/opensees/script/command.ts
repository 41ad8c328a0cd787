import { FatalError, type Place } from '../../tcl/errors.ts';
import type { TextFile } from '../../tcl/files.ts';
import type { Domain } from './domain.ts';
import type { Words } from './words.ts';

/** What runs the script. */
export interface Host {
  /** OpenSees reads a few commands differently in its two languages. */
  language: 'tcl' | 'python';
  /** Counts work against the limit on steps. */
  spend(steps: number): void;
  /** The items of a list that was given as one word. */
  items(list: string): string[];
  /** Throws a `ScriptError` if there is no such file. */
  readFile(path: string): TextFile;
  /** What an export notes under `studio` for the options that OpenSees lacks. */
  hints(): Iterable<[string, string]>;
}

export interface Context {
  domain: Domain;
  host: Host;
  place: Place;
  /** Runs the last argument, where that is a script in braces. */
  runBody(): void;
}

export type CommandTable = Record<string, (words: Words, context: Context) => string | void>;

/** `what` the script builds or asks for, that is no single 2D static column. */
export function refusal(what: string, { place }: Pick<Words, 'place'>): FatalError {
  return new FatalError(`${what}. The studio reads one straight 2D column under a static push.`, place);
}

export function readDof(words: Words): number {
  const dof = words.integer('degree of freedom');
  if (dof < 1 || dof > 3) throw words.error(dof, 'is not a degree of freedom from 1 to 3');
  return dof - 1;
}
