// The main path in a stock Firefox, which Playwright drives by WebDriver BiDi.
import { firefox } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { findFirefox } from '../../scripts/find-browser.js';
import { enter, plotted, serve, settled } from './harness.js';

test('Firefox solves the study, follows an edit, keeps it over a reload and shows every view', async ({ skip }) => {
  const executablePath = findFirefox();
  skip(!executablePath && !process.env.REQUIRE_FIREFOX, 'Firefox is not installed. On Debian, install firefox-esr.');
  const { server, url } = await serve();
  onTestFinished(() => void server.close().closeAllConnections());
  const browser = await firefox.launch({ channel: 'moz-firefox', executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));

  const peak = async () => {
    await settled(page);
    const { traces } = await plotted(page, 'Nonlocal: force against drift');
    return Math.max(...traces.flatMap(({ y }) => Array.from(y)));
  };
  await page.goto(url);
  await expect.poll(peak).toBeGreaterThan(250);
  await enter(page, 'Axial load', '0');
  await expect.poll(peak).toBeLessThan(150);
  await page.reload();
  expect(await page.getByRole('textbox', { name: /^Axial load/ }).inputValue()).toBe('0');

  for (const tab of await page.getByRole('banner').getByRole('tab').all()) {
    await tab.click();
    await page.locator('.view > *').first().waitFor();
    expect(await page.locator('.fault').count()).toBe(0);
  }
  expect(errors).toEqual([]);
});
