import { expect, test } from 'vitest';
import { seriousViolations, settled } from './harness.js';
import { studioForTests } from './studio.js';

const visit = studioForTests();
const open = (options) => visit({ firstVisit: true, ...options });
const drift = async (page) => parseFloat(await page.locator('.readout strong').textContent());

test('the push plays once, and an edit or a reload ends it', async () => {
  const { page } = await open({ reducedMotion: 'no-preference' });
  await settled(page);
  await expect.poll(() => drift(page), { timeout: 10_000 }).toBeLessThan(3);
  await page.getByRole('textbox', { name: /^Axial load/ }).click();
  expect(await drift(page)).toBe(4);
  await page.reload();
  await settled(page);
  await page.waitForTimeout(1800);
  expect(await drift(page)).toBe(4);
});

test('nothing plays under reduced motion, and the introduction stays dismissed', async () => {
  const { page } = await open();
  await settled(page);
  await page.waitForTimeout(1800);
  expect(await drift(page)).toBe(4);
  const start = page.getByRole('link', { name: 'Start here' });
  expect(await start.getAttribute('href')).toBe('#lesson=bar');
  await page.getByRole('button', { name: 'Dismiss the introduction' }).click();
  await page.reload();
  await settled(page);
  expect(await start.count()).toBe(0);
});

test('Help is one click away, and finds a word', async () => {
  const { page, url } = await open();
  await page.getByRole('button', { name: 'Help' }).click();
  await page.getByRole('searchbox', { name: 'Glossary' }).fill('snap');
  expect(await page.locator('.glossary dt').allTextContents()).toEqual(['Snap-back']);
  expect(await page.getByRole('link', { name: 'Licenses' }).evaluate(({ href }) => href)).toBe(
    `${url}licenses.txt`,
  );
  expect(await seriousViolations(page)).toEqual([]);
});
