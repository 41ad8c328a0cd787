// The main path in a stock Firefox. Playwright needs its own patched build, so Puppeteer drives it.
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { findFirefox } from '../../scripts/find-browser.js';
import { serve } from './harness.js';

const PLOT = '[aria-label="Nonlocal: force against drift"] .plot-canvas';

test('Firefox solves the study, follows an edit, keeps it over a reload and shows every view', async ({
  skip,
}) => {
  const executablePath = findFirefox();
  skip(
    !executablePath && !process.env.REQUIRE_FIREFOX,
    'Firefox is not installed. On Debian, install firefox-esr.',
  );
  const { server, url } = await serve();
  onTestFinished(() => void server.close().closeAllConnections());
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
    extraPrefsFirefox: { 'ui.prefersReducedMotion': 1 },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));

  /** The largest force drawn, once nothing is being solved. */
  const peak = () =>
    page.evaluate((selector) => {
      const traces = document.querySelector(selector)?.data ?? [];
      const isBusy = traces.length === 0 || document.querySelector('[aria-busy="true"]');
      return isBusy ? NaN : Math.max(...traces.flatMap(({ y }) => Array.from(y)));
    }, PLOT);
  const axialBox = () =>
    page.waitForFunction(
      () =>
        [...document.querySelectorAll('label')].find((label) => label.textContent.startsWith('Axial load'))
          ?.control,
    );

  await page.goto(url);
  await expect.poll(peak).toBeGreaterThan(350);
  await (await axialBox()).click({ count: 3 });
  await page.keyboard.type('0');
  await page.keyboard.press('Enter');
  await expect.poll(peak).toBeLessThan(250);
  await page.reload();
  expect(await (await axialBox()).evaluate((box) => box.value)).toBe('0');

  const tabs = await page.$$('header [role=tab]');
  expect(tabs.length).toBeGreaterThan(3);
  for (const tab of tabs) {
    await tab.click();
    await page.waitForFunction(
      (own) => own.ariaSelected === 'true' && document.querySelector('.view').innerText.length > 100,
      {},
      tab,
    );
    expect(await page.$('.fault')).toBeNull();
  }
  expect(errors).toEqual([]);
});
