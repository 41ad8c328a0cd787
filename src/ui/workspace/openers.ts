import type { DecodedText } from '../../io/text.ts';
import { looksLikeScript } from '../features/opensees/store.ts';
import { followLink } from './links.ts';
import { openModelFiles } from './modelFiles.ts';

export interface OpenedFile extends DecodedText {
  /** "Pasted text" if it is no file. */
  name: string;
}

export interface Opener {
  /** Finishes "The studio opens …". */
  what: string;
  /** In lower case, with the dot. The first opener that lists a file's extension gets the file. */
  extensions: string[];
  /** Asked in turn about pasted text, and about a file whose extension no opener lists. */
  recognizes(text: string): boolean;
  /** Takes the whole batch if it has one file of its own, as a script takes the files that it reads. */
  takesCompanions?: boolean;
  /** Gets all its files at once, and should `import()` its reader. An `InputError` becomes a notice. */
  open(files: OpenedFile[]): Promise<unknown>;
}

/** Files of several kinds are opened in this order, so those that replace the model come first. */
export const OPENERS: Opener[] = [
  {
    what: 'model files',
    extensions: ['.json'],
    recognizes: (text) => /^\s*\{/.test(text),
    open: openModelFiles,
  },
  {
    what: 'share links',
    extensions: [],
    recognizes: (text) => /^\s*https?:\/\/[^\s#]+#/.test(text),
    open: ([{ text }]) => followLink(text.slice(text.indexOf('#')).trim()),
  },
  {
    what: 'OpenSees scripts',
    extensions: ['.tcl', '.ops'],
    recognizes: looksLikeScript,
    takesCompanions: true,
    open: async (files) => (await import('../features/opensees/open.tsx')).openScripts(files),
  },
  {
    what: 'measured records',
    extensions: ['.csv', '.tsv'],
    // Last of all, so anything with a few lines of numbers will do, and the reader says what is wrong.
    recognizes: (text) =>
      text
        .slice(0, 50_000)
        .split('\n')
        .filter((line) => /^\W*\d/.test(line)).length >= 2,
    open: async (files) => (await import('../features/measured/open.tsx')).openRecords(files),
  },
];
