import { expect, test } from 'vitest';
import { enter, plotted, seriousViolations, settled } from './harness.js';
import { studioForTests } from './studio.js';

const visit = studioForTests();
const PLOT = 'Force against drift, with the shear strength and the drift capacity';

test('a change of the hoops is told before and after, in What if, its report and Compare', async () => {
  const { page } = await visit({ firstVisit: true });
  const show = (view) => page.getByText(view, { exact: true }).first().click();
  const headline = () => page.locator('.answer .headline').textContent();
  await show('What if');
  await expect.poll(headline).toMatch(/^Fails in flexure, at [\d.]+% drift/);

  await enter(page, 'Hoop spacing', '75');
  await expect
    .poll(headline)
    .toMatch(/^Before: .* With hoop spacing 75 mm instead of 100: Drift capacity \+/);
  await settled(page);
  const { traces, y } = await plotted(page, PLOT);
  expect(traces.find(({ name }) => name === 'Shear strength').y[0]).toBeLessThan(y[1]);
  expect(traces.find(({ name }) => name === 'After, past its capacity').faded).toBe(true);
  expect(await seriousViolations(page)).toEqual([]);

  await page.getByRole('button', { name: 'Report' }).click();
  await expect.poll(() => page.locator('.paper').textContent()).toMatch(/hoops at 75\smm.*Before: Fails/);
  await page.keyboard.press('Escape');

  await enter(page, 'Hoop spacing', '600');
  await expect.poll(headline).toContain('Now fails in shear');
  await show('Compare');
  await page.getByText(/^Shear governs/).waitFor();
});
