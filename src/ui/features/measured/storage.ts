// A record can be megabytes long, so it goes into IndexedDB and leaves localStorage to the saved columns.
import { createStore, del, get, set } from 'idb-keyval';
import { InputError } from '../../../model/problems.ts';
import { STORED_KEY, type Source } from './store.ts';

const VERSION = 1;
const records = () => createStore(STORED_KEY, 'records');

export async function storeSource(source?: Source): Promise<void> {
  if (source) {
    await set('latest', { version: VERSION, ...source }, records());
    localStorage.setItem(STORED_KEY, String(VERSION));
  } else {
    localStorage.removeItem(STORED_KEY);
    await del('latest', records());
  }
}

export async function storedSource(): Promise<Source> {
  const { version, name, text, answers } = (await get('latest', records())) ?? {};
  if (version > VERSION) throw new InputError('It was stored by a newer release.');
  if (version !== VERSION || typeof name !== 'string' || typeof text !== 'string')
    throw new InputError('The browser no longer has it.');
  return { name, text, answers };
}
