import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Recent, slotOf } from '../../../src/ui/workspace/recent.ts';
import { memoryStore } from '../../../src/ui/workspace/columnStore.ts';
import { column } from '../../support/fixtures.js';

const base = column('benchmark');
const named = (name) => ({ ...base, name });
const namesIn = (recent) => recent.list().map((entry) => entry.column?.model.name ?? entry.problem);

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A store that can be made to refuse writes, as a full one does. */
function fillable() {
  const store = memoryStore();
  const { setItem } = store;
  store.setItem = (key, text) => {
    if (store.full) throw new DOMException('', 'QuotaExceededError');
    setItem(key, text);
  };
  return store;
}

/** A page just loaded in a tab, which does what saving.ts does. */
function load(browser, session = memoryStore()) {
  const recent = new Recent(
    () => browser,
    () => session,
  );
  const last = recent.latest();
  let model = last?.column?.model ?? base;
  let slot = last?.column ? slotOf(last.id, last.column) : recent.slotFor(model);
  const save = () => {
    vi.advanceTimersByTime(1);
    return recent.save(slot, { model, view: {}, theme: 'system' });
  };
  return {
    recent,
    save,
    name: () => model.name,
    key: () => `pushover-studio/column/${slot.id}`,
    reload: () => load(browser, session),
    edit(name) {
      model = named(name);
      return save();
    },
    open(name) {
      save();
      model = named(name);
      slot = recent.slotFor(model);
      if (save() === 'saved') recent.tidy(slot);
    },
  };
}

test('edits replace one another, and opening a column keeps the one before', () => {
  const browser = memoryStore();
  const tab = load(browser);
  tab.edit('first try');
  tab.edit('mine');
  tab.open('example');
  tab.edit('example, changed');
  tab.open('example');
  tab.open('mine');
  expect(namesIn(load(browser).recent)).toEqual(['mine', 'example', 'example, changed']);
  expect(load(browser).name()).toBe('mine');
});

test('columns that were only looked at are dropped in time, and edited ones never', () => {
  const tab = load(memoryStore());
  tab.edit('mine');
  for (let n = 0; n < 30; n++) tab.open(`example ${n}`);
  expect(namesIn(tab.recent).slice(10)).toEqual(['example 19', 'mine']);
});

test('whatever three tabs do, each reloads its own column, and what one set aside is still there', () => {
  const action = fc.tuple(fc.nat(2), fc.constantFrom('edit', 'edit', 'open', 'reload', 'new tab'));
  const property = fc.property(fc.array(action, { minLength: 15, maxLength: 30 }), (actions) => {
    const browser = memoryStore();
    const tabs = [load(browser), load(browser), load(browser)];
    actions.forEach(([i, what], n) => {
      const shown = tabs[i].name();
      if (what === 'edit') tabs[i].edit(`edit ${n}`);
      if (what === 'new tab') tabs[i] = load(browser);
      if (what === 'open') {
        tabs[i].open(`file ${n}`);
        expect(namesIn(load(browser).recent)).toContain(shown);
      }
      if (what === 'reload') {
        tabs[i].save();
        tabs[(i + 1) % 3].edit(`meanwhile ${n}`);
        tabs[i] = tabs[i].reload();
        expect(tabs[i].name()).toBe(shown);
      }
    });
    for (const tab of tabs) tab.save();
    expect(namesIn(load(browser).recent)).toEqual(expect.arrayContaining(tabs.map((tab) => tab.name())));
  });
  fc.assert(property, { seed: 4, numRuns: 30 });
});

test.each([
  ['cut off', (text) => text.slice(0, 200), 'Its data is damaged.'],
  [
    'of a newer store',
    (text) => text.replace('"version":1', '"version":2'),
    'version 2, from a newer release',
  ],
  ['of a newer model', (text) => text.replace('model","version":1', 'model","version":2'), 'newer release'],
  [
    'with a field of a later release',
    (text) => text.replace('{', '{"notes":1,'),
    'notes is an unknown field',
  ],
])('stored data that is %s is listed, and never written over', (_, spoil, problem) => {
  const browser = memoryStore();
  const tab = load(browser);
  tab.edit('mine');
  const key = tab.key();
  const spoiled = spoil(browser.getItem(key));
  browser.setItem(key, spoiled);

  const next = load(browser);
  expect(next.recent.latest().problem).toContain(problem);
  for (let n = 0; n < 12; n++) next.open(`example ${n}`);
  tab.edit('mine, later');
  expect(browser.getItem(key)).toBe(spoiled);
  expect(namesIn(tab.recent).at(-1)).toContain(problem);
});

test('with a full store, work outlives an opening and a reload, and is saved once there is room', () => {
  const browser = fillable();
  let tab = load(browser);
  tab.edit('saved');
  expect(tab.recent.atRisk()).toBe(false);
  browser.full = true;
  expect(tab.edit('unsaved')).toBe('full');
  tab.open('example');
  tab = tab.reload();
  expect(tab.recent.atRisk()).toBe(true);
  expect(namesIn(tab.recent)).toEqual(['example', 'unsaved']);

  browser.full = false;
  tab.open('unsaved');
  expect(tab.recent.atRisk()).toBe(false);
  expect(load(browser).name()).toBe('unsaved');
});

test('a full tab store never brings back an older column', () => {
  const session = fillable();
  const tab = load(memoryStore(), session);
  tab.edit('older');
  session.full = true;
  tab.edit('newer');
  expect(tab.reload().name()).toBe('newer');
});

test('with blocked stores, columns last as long as the page', () => {
  const blocked = () => {
    throw new DOMException('', 'SecurityError');
  };
  const recent = new Recent(blocked, blocked);
  expect(recent.latest()).toBeUndefined();
  expect(recent.save(recent.slotFor(base), { model: named('mine'), view: {}, theme: 'system' })).toBe(
    'blocked',
  );
  expect(namesIn(recent)).toEqual(['mine']);
  expect(recent.atRisk()).toBe(true);
});
