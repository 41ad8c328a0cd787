// npm run screenshots: the manual's pictures, from the built site.
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { enter, launchStudio, settled } from '../test/browser/harness.js';

const inProject = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const show = (page: Page, name: string) => page.getByRole('tab', { name }).first().click();
/** Plots that do not lead are drawn a few frames after their runs end. */
const DRAWING_MS = 1000;

const SCENES: Record<string, { path?: string; arrange?(page: Page): Promise<unknown> }> = {
  compare: {},
  inspect: { arrange: (page) => show(page, 'Inspect') },
  'what-if': {
    async arrange(page) {
      await show(page, 'What if');
      await (await enter(page, 'Hoop spacing', '75')).blur();
    },
  },
  designer: { arrange: (page) => show(page, 'Section') },
  lesson: { path: '#lesson=mesh' },
  import: {
    async arrange(page) {
      const choosing = page.waitForEvent('filechooser');
      await page.keyboard.press('Control+o');
      await (await choosing).setFiles(inProject('test/fixtures/cases/scripts/axial-load-changes/column.tcl'));
      await page.getByRole('dialog').locator('.plot').waitFor();
    },
  },
};

const studio = await launchStudio();
try {
  for (const [name, { path, arrange }] of Object.entries(SCENES)) {
    const { page } = await studio.open({ path, firstVisit: true });
    await settled(page);
    await arrange?.(page);
    await page.mouse.move(0, 0);
    await page.waitForTimeout(DRAWING_MS);
    await settled(page);
    await page.screenshot({ path: inProject(`docs/images/${name}.png`) });
    await studio.closePages();
  }
} finally {
  await studio.close();
}
