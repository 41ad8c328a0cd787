// What a visitor does to keep work, for the browser tests.
import { readFileSync } from 'node:fs';
import { column } from '../support/fixtures.js';

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const axialBox = (page) => page.getByRole('textbox', { name: /^Axial load/ });
export const axial = (page) => axialBox(page).inputValue();
export const shownName = (page) => page.locator('.model-name').textContent();
export const notice = (page, text) => page.locator('.notice', { hasText: text }).waitFor();

/** A column that is solved in a moment. */
export const quickModel = (name, changes) =>
  column('benchmark', { name, loading: { step: 2 }, study: { meshes: [2, 4] }, ...changes });

export async function choose(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).first().click();
}

/** Each file is `[name, content]`. */
export async function drop(page, ...files) {
  const bytes = files.map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
  const dataTransfer = await page.evaluateHandle((list) => {
    const transfer = new DataTransfer();
    for (const [name, data] of list)
      transfer.items.add(new File([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))], name));
    return transfer;
  }, bytes);
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

export async function closeDialog(page) {
  await button(page, 'Close').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

export async function sharedLink(page) {
  await button(page, 'Share').click();
  await button(page, 'Copy link').click({ trial: true });
  const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
  await closeDialog(page);
  return link;
}

export async function recentColumns(page) {
  await choose(page, 'File', /^Recent/);
  await page.getByRole('dialog').waitFor();
  const rows = await page.getByRole('dialog').getByRole('listitem').allInnerTexts();
  await closeDialog(page);
  return rows.map((row) => row.replace(/\s+/g, ' '));
}

export async function reopen(page, words) {
  await choose(page, 'File', /^Recent/);
  await page.getByRole('dialog').getByRole('button', { name: words }).click();
}

export const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
