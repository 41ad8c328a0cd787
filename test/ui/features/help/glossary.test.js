import { expect, test } from 'vitest';
import { GLOSSARY, searchGlossary } from '../../../../src/ui/features/help/glossary.ts';
import { MARKS } from '../../../../src/ui/plot/events.ts';

const entries = GLOSSARY.flatMap((group) => group.entries);

test('the glossary explains every mark, in text that needs no Markdown', () => {
  expect(entries.map(({ term }) => term)).toEqual(
    expect.arrayContaining(Object.values(MARKS).map(({ name }) => name)),
  );
  expect(entries.filter(({ meaning }) => !/^[A-Z][^*`[\]]+\.$/.test(meaning))).toEqual([]);
});

test('a search finds P-Δ as it is typed', () => {
  expect(searchGlossary('p delta')[0].entries[0].term).toBe('P-Δ');
  expect(searchGlossary('zzz')).toEqual([]);
});
