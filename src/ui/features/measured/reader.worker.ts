import { expose } from 'comlink';
import { readRecord } from '../../../io/measured/read.ts';
import { InputError } from '../../../model/problems.ts';
import { digestOf } from './digest.ts';
import type { Outcome } from './reader.ts';
import type { Source } from './store.ts';

expose(({ name, text, answers }: Source): Outcome => {
  try {
    const { record, ...reading } = readRecord(text, { name, answers });
    return { reading, digest: record && digestOf(record) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: error.message };
  }
});
