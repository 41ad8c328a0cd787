import { expect, test } from 'vitest';
import { settled } from './harness.js';
import { studioForTests } from './studio.js';
import { choose, downloaded } from './workspace.js';

const open = studioForTests();
const picture = (page, method) =>
  page.getByRole('slider', { name: `${method}: push the columns`, exact: true });
const heights = async (page, method) =>
  (await picture(page, method).locator('.crushed-height text').allTextContents()).map(parseFloat);
const drift = (page) => page.locator('.readout strong').textContent();

test('each mesh is named on its curve, and its column shows its crushed height', async () => {
  const { page } = await open();
  await settled(page);
  expect(await heights(page, 'Local')).toEqual([200, 100, 50, 25]);
  expect(Math.min(...(await heights(page, 'Nonlocal')))).toBeGreaterThan(300);
  expect(await page.locator('.panel').first().locator('.labels b').allTextContents()).toHaveLength(4);
});

test('a drag or the arrow keys push the columns', async () => {
  const { page } = await open();
  await settled(page);
  await page.keyboard.press('ArrowLeft');
  expect(await drift(page)).toBe('3.90%');
  const { x, y } = await picture(page, 'Local').boundingBox();
  await page.mouse.move(x + 300, y + 30);
  await page.mouse.down();
  await page.mouse.move(x + 50, y + 30, { steps: 5 });
  await page.mouse.up();
  expect([await drift(page), await heights(page, 'Nonlocal')]).toEqual(['0.00%', []]);
  await page.keyboard.press('ArrowRight');
  expect(await drift(page)).toBe('0.10%');
});

test('the columns export with their labels, on white, needing nothing of the page', async () => {
  const { page } = await open({ colorScheme: 'dark' });
  await settled(page);
  await choose(page, 'File', /^Export results/);
  const get = (format) =>
    downloaded(page, () => page.getByRole('button', { name: `The columns as ${format}` }).click());
  const { text } = await get('SVG');
  expect(text).toMatch(/^<svg xmlns=.*At 4% drift.*>Local<.*32 elements.*>Nonlocal<.*Cover spalled/s);
  expect(text).toContain('data-layer="body"');
  expect(text).not.toMatch(/var\(|color-mix|rgba|NaN/);
  expect(text).toContain('fill="rgb(231,229,224)"');
  const { bytes } = await get('PNG');
  expect([bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16)]).toEqual(['PNG', 2568]);
});

test('on a phone, a slider and the plot that it moves are on screen together', async () => {
  const { page } = await open({ viewport: { width: 390, height: 700 } });
  await settled(page);
  const slider = page.getByRole('slider', { name: 'Nonlocal length slider' });
  const plot = page.getByRole('figure', { name: 'Nonlocal: force against drift' });
  await slider.press('ArrowRight');
  await settled(page);
  const [above, below] = [await plot.boundingBox(), await slider.boundingBox()];
  expect(above.y).toBeGreaterThan(0);
  expect(above.y + above.height).toBeLessThan(below.y);
  expect(below.y + below.height).toBeLessThanOrEqual(700);
});
